import type { Member } from '../../../model/syntax.js';
import type { Declaration } from '../declarations.js';
import { type SignatureLine, signatureLines } from '../describe.js';
import { bareName } from '../refined-types.js';
import type { ClassView } from './classes.js';

export type WrapperDeclaration = Declaration | ClassView;

function classMemberLines(view: ClassView, member: Member): SignatureLine[] {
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

export function wrapperLines(declaration: WrapperDeclaration, member: Member | undefined): SignatureLine[] {
  if (!('methods' in declaration)) return signatureLines(declaration, member);
  if (member) return classMemberLines(declaration, member);
  const { kind, name, base } = declaration;
  return [{ name, code: kind === 'class' ? `class ${name} extends ${base}` : `class ${name}` }];
}
