// What a target such as `Shape.scale(factor)` names.
import { didYouMean } from '../diagnostics/suggest.js';
import type { Declaration, Includes } from '../model/declarations.js';
import { memberLabel } from '../model/lookup.js';
import type { Argument, Member } from '../model/syntax.js';
import type { Draft } from './draft.js';
import type { YamlValue } from './yaml-value.js';

export type NamedDeclaration = Exclude<Declaration, Includes>;

export type Subject = NamedDeclaration | Member | Argument;

export interface Match {
  readonly subject: Subject;
  /** The declaration that is, or holds, the subject. */
  readonly declaration: NamedDeclaration;
  /** The member that is, or holds, the subject. */
  readonly member?: Member;
}

const TARGET = /^([\w-]+)(?:\.([\w-]+))?(?:\(([\w-]+)\))?$/;

export function findTarget(target: YamlValue, draft: Draft): Match[] {
  const text = target.text();
  const parts = TARGET.exec(text);
  if (!parts) {
    throw target.problem(`'${text}' is not a target`, 'write Name, Name.member or Name.member(argument)');
  }
  const definitionName = parts[1];
  const [memberName, argumentName] = [parts.at(2), parts.at(3)];

  const pick = (candidates: Match[], name: string, nameOf: (match: Match) => string, owner: string) => {
    const matches = candidates.filter((match) => nameOf(match) === name);
    if (matches.length > 0) return matches;
    const hint =
      didYouMean(name, candidates.map(nameOf)) ?? 'if the IDL has changed, update or remove this entry';
    throw target.problem(`target '${text}' is missing: ${owner} '${name}'`, hint);
  };

  const declarations = draft.named(definitionName);
  if (declarations.length === 0) {
    throw target.problem(
      `target '${text}' is missing: the IDL does not define '${definitionName}'`,
      didYouMean(definitionName, draft.names()) ?? 'add the file that defines it to the run',
    );
  }

  let matches: Match[] = declarations.map((declaration) => ({ subject: declaration, declaration }));
  if (memberName !== undefined) {
    const members = declarations.flatMap((declaration) =>
      'members' in declaration
        ? declaration.members.map((member) => ({ subject: member, declaration, member }))
        : [],
    );
    const labelOf = ({ member }: Match) => (member ? memberLabel(member) : '');
    matches = pick(members, memberName, labelOf, `'${definitionName}' declares no member`);
  } else {
    const mains = matches.filter(({ declaration }) => !('partial' in declaration && declaration.partial));
    matches = mains.length > 0 ? mains : matches.slice(0, 1);
  }
  if (argumentName === undefined) return matches;

  const allArguments = matches.flatMap((match) =>
    'arguments' in match.subject ? match.subject.arguments.map((subject) => ({ ...match, subject })) : [],
  );
  const nameOf = ({ subject }: Match) => ('name' in subject ? subject.name : '');
  return pick(allArguments, argumentName, nameOf, `'${memberName ?? definitionName}' has no argument`);
}
