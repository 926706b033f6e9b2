// Reads the cases of the W3C DOM Test Suite. Another parser reads them, so ours cannot bend its own exam.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXmlDocument, type Element } from 'slimdom';

export interface Step {
  name: string;
  attributes: Record<string, string>;
  children: Step[];
  text: string;
}

export interface Subject {
  interface: string;
  member?: string;
}

export interface Case {
  suite: string;
  name: string;
  fixtures: string;
  steps: Step[];
  /** The fixtures that it loads, without their extension. */
  loads: string[];
  subjects: Subject[];
}

export const suites = [
  'level1/core',
  'level1/html',
  'level2/core',
  'level2/events',
  'level3/core',
  'level3/xpath',
];

/** The XPath cases take these from a file that our copy of the suite lacks. They follow from how the cases use them. */
const XPATH_ENTITIES = `
  <!ENTITY level3 "http://www.w3.org/2001/DOM-Test-Suite/Level-3">
  <!ENTITY spec "http://www.w3.org/TR/DOM-Level-3-XPath/xpath">
  <!ENTITY vars "<var name='doc' type='Document'/><var name='xpEvaluator' type='XPathEvaluator'/>">
  <!ENTITY findXPathEvaluator "<load var='doc' href='staffNS'/><createXPathEvaluator var='xpEvaluator' document='doc'/>">`;

function readXml(path: string): Element {
  const bytes = readFileSync(path);
  const latin1 = /^<\?xml[^>]*encoding=["']ISO-8859-1/i.test(bytes.toString('latin1', 0, 100));
  const text = bytes.toString(latin1 ? 'latin1' : 'utf8').replace('%entities;', XPATH_ENTITIES);
  return parseXmlDocument(text).documentElement!;
}

function toStep(element: Element): Step {
  const attributes = element.attributes.filter(({ name }) => !name.includes(':') && name !== 'xmlns');
  return {
    name: element.localName,
    attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
    children: element.children.map(toStep),
    text: element.textContent ?? '',
  };
}

export const descendants = (steps: Step[]): Step[] =>
  steps.flatMap((step) => [step, ...descendants(step.children)]);

/** What each anchor of the specifications stands for. */
export function readAnchors(folder: string): Map<string, Subject> {
  const anchors = new Map<string, Subject>();
  if (!existsSync(folder)) return anchors;
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.xml'))) {
    for (const owner of descendants([toStep(readXml(join(folder, file)))])) {
      if (owner.name !== 'interface') continue;
      anchors.set(owner.attributes.id, { interface: owner.attributes.name });
      for (const { name, attributes } of owner.children) {
        if (name !== 'method' && name !== 'attribute') continue;
        anchors.set(attributes.id, { interface: owner.attributes.name, member: attributes.name });
      }
    }
  }
  return anchors;
}

function subjectsOf(steps: Step[], anchors: Map<string, Subject>): Subject[] {
  const subjects = steps
    .filter(({ name }) => name === 'subject')
    .map(({ attributes }) => /#(?:xpointer\(id\(')?([\w-]+)/.exec(attributes.resource)?.[1])
    .flatMap((anchor) => (anchor && anchors.get(anchor)) || []);
  return [...new Set(subjects)];
}

export function readSuite(root: string, suite: string, anchors: Map<string, Subject>): Case[] {
  const folder = join(root, suite);
  if (!existsSync(folder)) return [];
  // The full suite keeps its index and its metadata beside the cases.
  const files = readdirSync(folder).filter((name) => /^(?!alltests\.|metadata\.).*\.xml$/.test(name));
  return files.sort().map((file) => {
    const { children } = toStep(readXml(join(folder, file)));
    const everyStep = descendants(children);
    return {
      suite,
      name: file.slice(0, -'.xml'.length),
      fixtures: join(folder, 'files'),
      steps: children.filter(({ name }) => name !== 'metadata'),
      loads: everyStep.filter(({ name }) => name === 'load').map(({ attributes }) => attributes.href),
      subjects: subjectsOf(everyStep, anchors),
    };
  });
}
