/** The list of generated files, which the writer keeps in each target's folder. */
export const MANIFEST_FILE = '.idlsmith-manifest.json';

/** Whether a path stays inside its folder, and is a name that every common file system accepts. */
export function isSafePath(path: string): boolean {
  return path.split('/').every((part) => part !== '' && !/[\\:*?"<>|\p{Cc}]|[. ]$/u.test(part));
}

/** The same for paths that macOS or Windows takes for one file. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The folders above a relative path, outermost first. */
export function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}

/** Why these files cannot share a folder, if they cannot. */
export function findPathProblem(paths: readonly string[]): string | undefined {
  const files = new Map<string, string>();
  for (const path of paths) {
    if (!isSafePath(path)) return `'${path}' is not a portable path inside the output folder`;
    if (foldPath(path).split('/')[0] === MANIFEST_FILE) return `the name '${MANIFEST_FILE}' is reserved`;
    const other = files.get(foldPath(path));
    if (other === path) return `'${path}' would be written twice`;
    if (other !== undefined) return `'${other}' and '${path}' are one file on some systems`;
    files.set(foldPath(path), path);
  }
  const both = paths.flatMap(foldersOf).find((folder) => files.has(foldPath(folder)));
  return both && `'${both}' would be both a file and a folder`;
}
