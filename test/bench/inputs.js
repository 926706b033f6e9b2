// The inputs. Each is a function of a scale, and gives the same text on every run.
import { existsSync, readFileSync } from 'node:fs';

/** @import { Input } from './types.js' */

const FREEDESKTOP = '/usr/share/mime/packages/freedesktop.org.xml';

const WORDS = `the of and a to in is that it was for on are as with they at be this from river mountain
  harbour library winter lantern orchard copper meadow journey signal window garden market thunder
  compass village engine`.split(/\s+/);

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** @typedef {ReturnType<typeof randomness>} Random */
/** @typedef {(index: number, random: Random) => string} Piece */

function randomness() {
  let state = 1;
  /** @param {number} limit */
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  /** @param {number} count */
  const words = (count) => Array.from({ length: count }, () => WORDS[below(WORDS.length)]).join(' ');
  return { below, words };
}

/**
 * At least one of `count` pieces.
 * @type {(count: number, piece: Piece) => string}
 */
function repeat(count, piece) {
  const random = randomness();
  return Array.from({ length: Math.ceil(count) }, (_, index) => piece(index, random)).join('');
}

/** @param {number} scale */
function records(scale) {
  /** @type {Piece} */
  const record = (id, { below, words }) => `
  <record id="r${id}" status="${below(4) ? 'open' : 'closed'}">
    <name>${words(2)}</name>
    <email>user${below(100000)}@example.org</email>
    <price currency="EUR">${below(1000)}.${below(100)}</price>
    <tags><tag>${words(1)}</tag><tag>${words(1)}</tag></tags>
    <note>${words(3)}${below(4) ? ' ' : ' &amp; '}${words(3)}</note>
    <stock count="${below(500)}"/>
  </record>`;
  return `${DECLARATION}<records>${repeat(14_000 * scale, record)}\n</records>\n`;
}

/** @param {number} scale */
function prose(scale) {
  /** @type {(below: Random['below'], words: Random['words']) => string} */
  const paragraph = (below, words) =>
    `\n<p>${words(30 + below(60))} <em>${words(2)}</em> ${words(20 + below(40))}` +
    `${[' — “café” ', ' &amp; ', ' &lt;&#8230;&gt; ', ', '][below(4)]}${words(10 + below(40))}.</p>`;
  /** @type {Piece} */
  const section = (id, { below, words }) =>
    `\n<section id="s${id}"><title>${words(4)}</title><!-- ${words(5)} -->` +
    Array.from({ length: 6 }, () => paragraph(below, words)).join('') +
    `\n<code><![CDATA[if (a < b && c) { ${words(8)} }]]></code></section>`;
  return `${DECLARATION}<book>${repeat(900 * scale, section)}\n</book>\n`;
}

/** @param {number} scale */
function namespaces(scale) {
  /** @type {Piece} */
  const entry = (id, { below, words }) => `
  <entry xmlns:x="urn:example:extension:${below(8)}" rdf:about="urn:example:${id}" xml:lang="en">
    <dc:title>${words(3)}</dc:title>
    <dc:creator rdf:resource="urn:example:person:${below(1000)}"/>
    <x:rank x:scale="10" dc:source="${words(1)}">${below(10)}</x:rank>
    <content><div xmlns="http://www.w3.org/1999/xhtml"><p>${words(4)}</p></div></content>
  </entry>`;
  const declarations =
    'xmlns="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/" ' +
    'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';
  return `${DECLARATION}<feed ${declarations}>${repeat(10_500 * scale, entry)}\n</feed>\n`;
}

/** @param {number} scale */
function page(scale) {
  /** @type {Piece} */
  const article = (id, { below, words }) => `
<div class="article" id="a${id}">
  <h2><a href="/articles/${id}">${words(4)}</a></h2>
  <p>${words(20)} <b>${words(2)}</b> &amp; <i>${words(2)}</i><br>${words(10)}
  <ul><li>${words(2)}<li>${words(2)}<li><img src="/${below(100)}.png" alt="${words(2)}"></ul>
  <table><tr><th>${words(1)}<td>${below(1000)}<tr><th>${words(1)}<td>${below(1000)}</table>
  <form action="/vote"><input type="checkbox" name="v${id}" checked><button>${words(1)}</button></form>
</div>`;
  return `<!DOCTYPE html><html><head><title>Articles</title></head><body>${repeat(2000 * scale, article)}</body></html>`;
}

/**
 * A library of interfaces that inherit from and refer to one another.
 * @param {number} scale
 */
export function idl(scale) {
  /** @type {Piece} */
  const definitions = (id, { below }) => `
enum Mode${id} { "fast", "careful" };
dictionary Options${id} { Mode${id} mode = "fast"; sequence<Thing${below(id + 1)}> parts; };
/** Thing number ${id}. */
interface Thing${id}${id % 10 === 0 ? '' : ` : Thing${id - 1 - below(id % 10)}`} {
  const unsigned short KIND_${id} = ${id % 100};
  attribute DOMString name${id};
  readonly attribute Thing${below(id + 1)}? owner${id};
  Promise<Thing${id}> copy${id}(optional Options${id} options = {});
  undefined add${id}((Thing${below(id + 1)} or DOMString) item, optional long index);
};
`;
  return repeat(500 * scale, definitions);
}

/**
 * `tagName` is what the search job looks for. An input without `make` is only a number of operations.
 * @type {Record<string, Input>}
 */
export const INPUTS = {
  records: { make: records, tagName: 'price' },
  'few-records': { make: (scale) => records(scale / 14) },
  text: { make: prose, tagName: 'p' },
  namespaces: { make: namespaces, tagName: 'entry' },
  freedesktop: {
    make: () => readFileSync(FREEDESKTOP, 'utf8'),
    tagName: 'glob',
    isMissing: !existsSync(FREEDESKTOP),
  },
  page: { make: page },
  none: {},
};

export const XML_INPUTS = ['records', 'text', 'namespaces', 'freedesktop'];
