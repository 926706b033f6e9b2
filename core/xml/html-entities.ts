// Browsers know HTML's entities under the public identifiers of XHTML and MathML, without reading a DTD.
import { characterEntities } from 'character-entities';

export const declaresHtmlEntities = (publicId: string | null): boolean =>
  /^-\/\/(W3C|WAPFORUM|OMA)\/\/DTD (XHTML|MathML)/.test(publicId ?? '');

/** The characters that one of HTML's entities stands for. */
export function htmlEntity(name: string): string | undefined {
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
