// What a target such as `Shape.scale(factor)` names.
import { didYouMean } from '../diagnostics/suggest.js';
import type { NamedDeclaration } from '../model/declarations.js';
import type { Argument, Member } from '../model/syntax.js';
import type { Draft } from './draft.js';
import type { YamlValue } from './yaml-value.js';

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

  const missing = (owner: string, name: string, known: Iterable<string>) =>
    target.problem(
      `target '${text}' is missing: ${owner} '${name}'`,
      didYouMean(name, known) ?? 'if the IDL has changed, update or remove this entry',
    );

  if (!draft.defines(definitionName)) {
    throw target.problem(
      `target '${text}' is missing: the IDL does not define '${definitionName}'`,
      didYouMean(definitionName, draft.names()) ?? 'add the file that defines it to the run',
    );
  }

  let matches: Match[];
  if (memberName !== undefined) {
    matches = draft.members(definitionName, memberName).map((found) => ({ ...found, subject: found.member }));
    if (matches.length === 0)
      throw missing(`'${definitionName}' declares no member`, memberName, draft.labels(definitionName));
  } else {
    const all = draft.named(definitionName).map((declaration) => ({ subject: declaration, declaration }));
    const mains = all.filter(({ declaration }) => !('partial' in declaration && declaration.partial));
    matches = mains.length > 0 ? mains : all.slice(0, 1);
  }
  if (argumentName === undefined) return matches;

  const allArguments = matches.flatMap((match) =>
    'arguments' in match.subject ? match.subject.arguments.map((subject) => ({ ...match, subject })) : [],
  );
  const nameOf = ({ subject }: Match) => ('name' in subject ? subject.name : '');
  const named = allArguments.filter((match) => nameOf(match) === argumentName);
  if (named.length > 0) return named;
  throw missing(`'${memberName ?? definitionName}' has no argument`, argumentName, allArguments.map(nameOf));
}
