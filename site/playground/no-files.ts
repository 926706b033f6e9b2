// Stands in for core/files/documents.ts, with which the gdome style loads and saves files under Node.

function refuse(): never {
  throw new Error('The playground has no files. Load from memory, and save to it.');
}

export { refuse as openXmlFile, refuse as writeBytes };
