// The W3C suite's adapter for the C functions, which it reaches through fixtures/bridge.c.
import { extendedAttributeValue, followTypedefs, isContainer } from '../../generator/model/lookup.js';
import { snakeCase } from '../../generator/target.js';
import { type Adapter, adapters, StoredError } from '../conformance/domts/adapters.js';
import { findMember, lineageOf, model } from '../conformance/domts/members.js';
import { converse } from '../support/conversation.js';

const partOf = (container) => extendedAttributeValue(container, 'CPrefix') ?? snakeCase(container.name);
const interfacesByTable = new Map(
  model.definitions.filter(isContainer).map((each) => [`gdome_${partOf(each)}_vtab`, each.name]),
);

function nameOf(type) {
  const actual = followTypedefs(model, type);
  return actual.kind === 'builtin' ? actual.name : 'object';
}

const word = (value, type) => {
  if (value === null || value === undefined) return 0;
  if (type === 'DOMString') return `s${Buffer.from(String(value)).toString('hex')}`;
  return value.address ?? Number(value);
};

export function startBridge(program: string) {
  const { say, hear, stop } = converse(program, program);
  const [handles, listeners] = [new Map(), new Map()];

  function run(name: string, result: string, words: unknown[]) {
    say([name, { DOMString: 's', object: 'o' }[result] ?? 'n', ...words]);
    let reply;
    while ((reply = hear())[0] === 'heard') {
      listeners.get(reply[1])(run('same', 'object', [reply[2]]));
      say(['return']);
    }
    const [code, address, detail] = reply;
    if (code !== '0') throw new StoredError(Number(code));
    if (result === 'undefined') return undefined;
    if (result === 'boolean') return BigInt.asIntN(32, BigInt(address)) !== 0n;
    if (result.endsWith('short')) return Number(BigInt.asUintN(16, BigInt(address)));
    if (result !== 'DOMString' && result !== 'object') return Number(address);
    if (address === '0') return null;
    if (result === 'DOMString') return Buffer.from(detail, 'hex').toString();
    if (!handles.has(address))
      handles.set(address, { address, [Symbol.toStringTag]: interfacesByTable.get(detail) });
    return handles.get(address);
  }

  function call(self, name, values, key = name) {
    const { owner, member } = findMember(self[Symbol.toStringTag], name)!;
    const types = member.kind === 'operation' ? member.arguments.map(({ type }) => type) : [member.type];
    const words = values.map((value, index) => word(value, nameOf(types[index])));
    return run(`gdome_${partOf(owner)}_${key}`, key === name ? nameOf(member.type) : 'undefined', [
      self.address,
      ...words,
    ]);
  }

  const adapter: Adapter = {
    ...adapters.gdome,
    remote: {
      implementation: run('gdome_di_mkref', 'object', []),
      load(path, { expandEntityReferences, namespaceAware, validating }) {
        const options = [expandEntityReferences ? 4 : 0, Number(namespaceAware), Number(validating)];
        const file = word(path, 'DOMString');
        return path.endsWith('.html')
          ? run('gdome_io_loadHtmlFile', 'object', [file])
          : run('load', 'object', [file, ...options]);
      },
    },
    unwrap: (value) => value as object,
    get: (self, name) => call(self, name, []),
    set: (self, name, value) => void call(self, name, [value], `set_${name}`),
    call: (self, name, values) => call(self, name, values),
    isInstance: (value, name) =>
      run(`gdome_cast_${partOf(lineageOf(name)[0])}`, 'object', [word(value, name)]) !== null,
    callback(_name, handle) {
      const listener = run('listener', 'object', []);
      listeners.set(listener.address, handle);
      return listener;
    },
  };
  return { adapter, stop };
}
