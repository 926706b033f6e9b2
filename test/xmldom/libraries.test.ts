// Libraries that are built on xmldom, unchanged, in a process for each DOM. They read the built package.
import { execFile } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { verifies } from './jobs.js';

const here = (name) => join(import.meta.dirname, name);

/** What the program prints on xmldom, and on ours. The environment reaches the programs that it starts too. */
function onBoth(args, cwd = projectRoot) {
  const run = async (NODE_OPTIONS) => {
    const options = { cwd, env: { ...process.env, NODE_OPTIONS }, maxBuffer: 1e8 };
    return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout);
  };
  return Promise.all([run(''), run(`--import ${pathToFileURL(here('use-idlsmith.js'))}`)]);
}

const keys = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
});

/** Two equal failures would be equal results too. */
const SHOWS_IT_WORKED = {
  plist: ({ tracks }) => expect(tracks[3]).toMatchObject({ name: 'Tea & <cake> 3 é', rating: 0.75 }),
  mammoth: ({ value }) => expect(value).toContain('<p>Part 3 &amp; <strong>thé</strong><em> ends.</em></p>'),
  docxtemplater: (files) =>
    expect(Object.fromEntries(files)['word/document.xml']).toContain('Dear A &amp; B 3'),
  xpath: (values) =>
    expect(values[0]).toBe('<title xmlns="urn:d">T2</title>,<title xmlns="urn:d">T3</title>'),
  async 'xml-crypto'({ signed, verdicts }) {
    expect(verdicts).toEqual([true, true, false]);
    // This process has the real xmldom.
    for (const xml of signed) expect(await verifies(xml, keys.publicKey)).toBe(true);
  },
  '@node-saml/node-saml': (outcomes) =>
    expect(outcomes).toMatchObject([{ nameID: 'ann@example.org', a3: 'v & 3' }, 'refused', 'refused']),
  'speech-rule-engine': (formulas) =>
    expect(formulas[3][0]).toMatch(/^x equals StartFraction negative b plus or minus/),
};

test.each(Object.keys(SHOWS_IT_WORKED))('%s gives the same results on both', async (library) => {
  const [theirs, ours] = await onBoth([here('run-job.js'), library, JSON.stringify(keys)]);
  expect([theirs.usedXmldom, ours.usedXmldom]).toEqual([true, false]);
  expect(ours.result).toEqual(theirs.result);
  await SHOWS_IT_WORKED[library](ours.result);
});

test("mammoth's own tests pass on both", async () => {
  const mocha = join(projectRoot, 'node_modules/mocha/bin/mocha.js');
  const options = ['--no-config', '--no-package', '--ui', 'exports', '--timeout', '0', '--reporter', 'json'];
  const reports = await onBoth(
    [mocha, ...options, 'test/**/*.tests.js'],
    join(projectRoot, 'node_modules/mammoth'),
  );
  expect(reports.map(({ stats }) => [stats.passes, stats.failures])).toEqual([
    [574, 0],
    [574, 0],
  ]);
});
