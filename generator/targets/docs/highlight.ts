// Colours code by its tokens. An unclosed string or comment is a token too, so it is scanned only once.
import { builtinTypeNames } from '../../target.js';
import { escapeHtml, type Html, linkHtml } from './html.js';

/** The class of a token. One letter each, because a large site has a million of them. */
const classes = { comment: 'c', string: 's', number: 'n', keyword: 'k', type: 't', call: 'f' } as const;

type TokenKind = keyof typeof classes;

interface Grammar {
  /** Each alternative is a group named after a `TokenKind`, or `word`. */
  readonly pattern: RegExp;
  readonly keywords: ReadonlySet<string>;
  readonly types: ReadonlySet<string>;
}

const words = (list: string) => new Set(list.split(/\s+/));

function grammar(tokens: Partial<Record<TokenKind | 'word', RegExp>>, keywords = '', types = ''): Grammar {
  const groups = Object.entries(tokens).map(([kind, { source }]) => `(?<${kind}>${source})`);
  return { pattern: new RegExp(groups.join('|'), 'gm'), keywords: words(keywords), types: words(types) };
}

const cTokens = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))/,
  string: /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/,
  number: /\b\d[\w.]*/,
  keyword: /^#[a-z]+/,
  word: /[A-Za-z_$][\w$]*/,
};

const idl = grammar(
  { ...cTokens, string: /"[^"]*"?/, word: /[A-Za-z_][\w-]*/ },
  `async async_iterable attribute callback case const constructor default deleter dictionary enum exception false getraises
   getter implements in includes inherit inout interface iterable maplike mixin module namespace null optional
   or out partial raises readonly required setlike setraises setter static stringifier struct switch true typedef union`,
  `${builtinTypeNames.join(' ')} void sequence async_sequence record map`,
);

const script = grammar(
  cTokens,
  `abstract as async await break case catch class const constructor continue declare default do else enum
   export extends false finally for from function if implements import in instanceof interface let namespace
   new null of override private protected public readonly return static struct super switch this throw throws
   true try type typeof var while yield NULL`,
  'any bigint boolean char double float int long never number object short signed string symbol undefined unknown unsigned void',
);

const data = grammar({
  comment: /(?<!\S)#.*/,
  type: /"(?:\\.|[^"\\\n])*"(?=:)|(?<![\w-])[\w-]+(?=:(?:\s|$))/,
  string: /"(?:\\.|[^"\\\n])*"?/,
  number: /(?<![\w.-])(?:-?\d+(?:\.\d+)?|true|false|null)(?![\w.-])/,
});

const shell = grammar({
  comment: /(?<!\S)#.*/,
  string: /"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?/,
  type: /(?<!\S)--?[A-Za-z][\w-]*/,
  call: /^[a-z][\w-]*/,
});

const markup = grammar({
  comment: /<!--[^]*?(?:-->|$(?![^]))/,
  keyword: /<[/!?]?[\w:.-]+/,
  string: /(?<==)"[^"]*"?/,
  type: /(?<=\s)[\w:.-]+(?==")/,
  number: /&#?\w+;/,
});

const handlebars = grammar({ keyword: /\{\{+[^{}]*\}*/ });

const grammars = new Map(
  Object.entries({
    'idl webidl': idl,
    'js javascript mjs ts typescript java c cpp c++': script,
    'json jsonc yaml yml': data,
    'sh bash shell console': shell,
    'xml html svg': markup,
    'hbs handlebars': handlebars,
  }).flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)),
);

function kindOfWord({ keywords, types }: Grammar, code: string, word: string, start: number) {
  const next = code.slice(start + word.length, start + word.length + 2);
  const isPropertyName = code[start - 1] === '.' || /^\??:/.test(next);
  if (!isPropertyName && keywords.has(word)) return 'keyword';
  if (!isPropertyName && types.has(word)) return 'type';
  if (next.startsWith('(')) return 'call';
  return /^[A-Z]+[a-z]/.test(word) ? 'type' : undefined;
}

/** `linkOf` gives the address of a word that should be a link. An unknown language is only escaped. */
export function highlight(
  code: string,
  language: string,
  linkOf?: (word: string) => string | undefined,
): Html {
  const rules = grammars.get(language.toLowerCase());
  if (!rules) return escapeHtml(code);

  let html = '';
  let end = 0;
  for (const { 0: token, index, groups = {} } of code.matchAll(rules.pattern)) {
    html += escapeHtml(code.slice(end, index));
    end = index + token.length;
    const isWord = groups.word !== undefined;
    const href = isWord ? linkOf?.(token) : undefined;
    const kind = isWord
      ? kindOfWord(rules, code, token, index)
      : (Object.keys(groups).find((name) => groups[name] !== undefined) as TokenKind);
    const text = escapeHtml(token);
    html +=
      kind && href === undefined ? `<span class="${classes[kind]}">${text}</span>` : linkHtml(href, text);
  }
  return html + escapeHtml(code.slice(end));
}
