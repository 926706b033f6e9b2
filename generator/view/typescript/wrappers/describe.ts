import type { Member } from '../../../model/syntax.js';
import type { Signature } from '../../target.js';
import { type Declaration, headingLines, type Line, memberLines, signatureOf } from '../describe.js';
import { bareName } from '../refined-types.js';
import type { ClassView } from './classes.js';

export type WrapperDeclaration = Declaration | ClassView;

function classMemberLines(view: ClassView, member: Member): Line[] {
  const own = <T extends { readonly source?: Member }>(views: readonly T[]) =>
    views.filter(({ source }) => source === member);
  const { factory } = view;
  const className = bareName(view.name);
  return [
    ...own(view.constants).map(({ name, value }) => ({ name, code: `${className}.${name} = ${value}` })),
    ...own(view.constructors).map(({ parameters }) => ({
      name: className,
      code: `new ${className}(${parameters})`,
    })),
    ...(factory
      ? own(factory.overloads).map(({ parameters, type }) => ({
          name: factory.name,
          code: `${factory.name}(${parameters}): ${type}`,
        }))
      : []),
    ...view.methods.flatMap((method) => {
      const { name } = method;
      const prefix = method.modifiers.replace('override ', '');
      return own([method, ...method.overloads]).map(({ parameters, type }) => ({
        name,
        code: `${prefix}${name}(${parameters}): ${type}`,
      }));
    }),
  ];
}

function linesOf(declaration: WrapperDeclaration, member: Member | undefined): Line[] {
  if (!('methods' in declaration))
    return member ? memberLines(declaration, member) : headingLines(declaration);
  if (member) return classMemberLines(declaration, member);
  const { kind, name, base } = declaration;
  return [{ name, code: kind === 'class' ? `class ${name} extends ${base}` : `class ${name}` }];
}

export function describeDeclarations(
  declarations: readonly WrapperDeclaration[],
  member?: Member,
): Signature | undefined {
  return signatureOf(declarations.flatMap((declaration) => linesOf(declaration, member)));
}
