// The least that a bridge to a Node child can do for a call: a line of JSON in, and one out.
import { readSync, writeSync } from 'node:fs';
import { parseXml } from 'idlsmith/dom';

const objects = [parseXml('<a/>').documentElement];
const buffer = Buffer.alloc(4096);
for (let length; (length = readSync(0, buffer)) > 0;) {
  const { object, get } = JSON.parse(buffer.toString('utf8', 0, length));
  writeSync(1, `${JSON.stringify({ result: Reflect.get(objects[object], get) })}\n`);
}
