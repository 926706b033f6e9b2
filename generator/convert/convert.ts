import type { Model } from '../model/model.js';
import type { Container, Definition, Enum } from '../model/syntax.js';
import {
  printDoc,
  printEnumValue,
  printExtendedAttributes,
  printHeader,
  printMember,
} from '../print/index.js';
import { spellTypeName } from '../print/spelling.js';
import { carry } from './carry.js';

const options = { forParser: true };

const docLines = (doc: string): string[] => (doc === '' ? [] : printDoc(doc).split('\n'));
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function enumBody({ values }: Enum): string[] {
  return values.flatMap(({ value, doc }, index) => [
    ...docLines(doc),
    printEnumValue(value) + (index < values.length - 1 ? ',' : ''),
  ]);
}

function containerBody({ members }: Container): string[] {
  return members.flatMap((member) => [...docLines(member.doc), printMember(member, options)]);
}

function includesStatements({ name, includes, missingIncludes = [] }: Container): string[] {
  return [...includes, ...missingIncludes].map(
    (included) => `${spellTypeName(name)} includes ${spellTypeName(included)};`,
  );
}

function definitionLines(definition: Definition): string[] {
  const annotations = printExtendedAttributes(definition.extendedAttributes, options);
  const above = [...docLines(definition.doc), ...(annotations ? [annotations] : [])];
  const header = printHeader({ ...definition, extendedAttributes: [] }, options);
  if (definition.kind === 'enum') return [...above, `${header} {`, ...indented(enumBody(definition)), '};'];
  if (!('members' in definition)) return [...above, header];
  return [
    ...above,
    `${header} {`,
    ...indented(containerBody(definition)),
    '};',
    ...includesStatements(definition),
  ];
}

/** The model as current Web IDL. Reading that gives the same model again. */
export function convertModel(model: Model): string {
  return carry(model.definitions)
    .map((definition) => `${definitionLines(definition).join('\n')}\n`)
    .join('\n');
}
