const Transformer = require('webidl2js');

const [idlFolder, out] = process.argv.slice(2);
const transformer = new Transformer({ implSuffix: '-impl', suppressErrors: true });
transformer.addSource(idlFolder, idlFolder);
transformer.generate(out);
