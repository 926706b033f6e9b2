const { join } = require('node:path');
const Transformer = require('webidl2js');

const [idlFolder, out] = process.argv.slice(2);
const transformer = new Transformer({ implSuffix: '-impl', suppressErrors: true });
transformer.addSource(join(idlFolder, 'input.idl'), idlFolder);
transformer.generate(out);
