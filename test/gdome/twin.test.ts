import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import * as g from '../../core/entry/gdome.js';
import { findCommand, lacks, projectRoot } from '../support/needs.js';
import { tour } from './twin/tour.js';

const source = (name) => join(projectRoot, 'test/gdome/twin', name);
const pkgConfig = (...args) => spawnSync('pkg-config', [...args, 'gdome2'], { encoding: 'utf8' });
const hasGdome = findCommand('cc') && pkgConfig('--exists').status === 0;
const folder = mkdtempSync(join(tmpdir(), 'idlsmith-twin-'));
const header = (name) =>
  readFileSync(join(/-I(\S*libgdome)/.exec(pkgConfig('--cflags').stdout)[1], name), 'latin1');
afterAll(() => rmSync(folder, { recursive: true }));

it('leaves no handle or string of the tour alive', () => {
  expect(tour(source('library.xml'))).toContain('down is released');
  expect([g.gdome_live_handles(), g.gdome_live_strings()]).toEqual([0, 0]);
});

describe.skipIf(lacks(hasGdome, 'a C compiler and libgdome2-dev'))('beside the real gdome2', () => {
  it('prints what the C program prints', () => {
    const program = join(folder, 'tour');
    const flags = pkgConfig('--cflags', '--libs').stdout.trim().split(/\s+/);
    execFileSync('cc', [source('tour.c'), '-o', program, ...flags], { stdio: 'pipe' });
    const printed = execFileSync(program, [source('library.xml')], { encoding: 'utf8', stdio: 'pipe' });
    expect(tour(source('library.xml'))).toBe(printed);
  });

  it('has its XPath functions', () => {
    const names = (header('gdome-xpath.h') + header('gdome.h')).match(/gdome_xp\w+/g);
    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name) => typeof g[name] !== 'function')).toEqual([]);
  });

  it("has its headers' constants, but for the documented few", () => {
    const headers = ['gdome.h', 'gdome-events.h', 'gdome-xpath.h'].map(header);
    const constants = [...headers.join('').matchAll(/(GDOME_\w+)\s*=\s*(\w+)(?: << (\d+))?/g)];
    const differing = constants.filter(([, name, value, shift = 0]) => g[name] !== value << shift);
    expect(constants.length).toBeGreaterThan(50);
    expect(Object.fromEntries(differing.map(([, name]) => [name, g[name]]))).toStrictEqual({
      GDOME_MODIFICATION: 1,
      GDOME_ADDITION: 2,
      GDOME_INVALID_EXPRESSION_ERR: 51,
      GDOME_TYPE_ERR: 52,
      GDOME_READONLY_NODE: undefined,
      GDOME_READWRITE_NODE: undefined,
      GDOME_BASE_EVENT: undefined,
      GDOME_MUTATION_EVENT: undefined,
    });
  });
});
