// The messages for the lexer's errors. Most bad tokens are good ones in another language, so each hint gives the Twig way.
// Tests: tests/programs/habits.cases

import { quote, readNumber } from "../../text/literals.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, parseError } from "../diagnostics.ts";
import type { Token } from "../lexer.ts";
import type { Span } from "../span.ts";

type Advice = readonly [pattern: RegExp, advice: string | ((match: RegExpExecArray) => string)];

const ADD_A_QUOTE = 'add the `"` that ends it';
const NO_COMMAS = "items are separated by spaces, with no commas: `(list 1 2 3)`";

const NUMBER_ADVICE: readonly Advice[] = [
  [
    /^[+-]?[1-9]\d{0,2}(,000|(,\d{3}){2,})$|^\d+(_\d+)+$/,
    ([text]) => `write the digits together: ${code(text.replace(/[,_]/g, ""))}`,
  ],
  [
    /^([+-]?\d+),(\d+)$/,
    ([, a, b]) => `write a fraction as ${code(`${a}.${b}`)}, or two numbers as ${code(`${a} ${b}`)}`,
  ],
  [/,/, NO_COMMAS],
  [
    /^([+-]?[\d.]+)([-+*/%<>=])(.+)$/,
    ([, a, sign, b]) => `the operator comes first: ${code(`(${sign} ${a} ${b})`)}`,
  ],
  [
    /^[\d.]+([-+*/])$/,
    ([, sign]) => `the operator comes first, with a space after it: ${code(`(${sign} x 1)`)}`,
  ],
  [/^\d+\.\.\.?\d+$/, "for a range of numbers, use `(list/range start end)`"],
  [/\..*\./, "a number has at most one dot; for text, use double quotes"],
  [
    /^([+-]?[\d.]+)(\p{L}+)$/u,
    ([, number]) => `numbers have no units: write ${code(number)}. A name cannot start with a digit`,
  ],
  [/^/, "numbers look like `12`, `-1.5`, `1e3` or `0xFF`, and a name cannot start with a digit"],
];

const FOREIGN_ADVICE: readonly Advice[] = [
  [
    /^[[\]]/,
    "Twig has round brackets only. Make a list with `(list 1 2)`, read an item with `(get xs 0)`, and write parameters as `(fn (a b) …)`",
  ],
  [
    /^[{}]/,
    'Twig has round brackets only. Make a record with `(rec/new "x" 1)`, and group forms with `(do …)`',
  ],
  [/^['`“”„«‘’](.*)['`“”»‘’"]$/, ([, text]) => `a string takes straight double quotes: ${code(quote(text))}`],
  [/^[“”„«»‘’]/, 'a string takes straight double quotes: `"text"`'],
  [/^['`]/, 'nothing is quoted in Twig: write a string as `"text"`, and a list as `(list 1 2)`'],
  [/^[−–—](.*)/, ([, rest]) => `this is a typographic dash. Type the plain minus: ${code(`-${rest}`)}`],
  [/^,/, NO_COMMAS],
  [/^#(t|f|true|false)$/, "the booleans are `true` and `false`"],
  [
    /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i,
    'a hex colour is a string, so it needs quotes: `(gfx/fill "#ff8800")`',
  ],
  [/^#./, "a comment starts with `;`"],
  [/^#/, "a function is written `(fn (x) …)`, and a comment starts with `;`"],
  [/^:else$/, "the last clause of a `cond` is `(else …)`"],
  [/^:(.+)/, ([, key]) => `record keys are strings: ${code(quote(key))}`],
  [/^:/, 'a record is written with no colons: `(rec/new "x" 1)`'],
  [/^@/, "read a ref with `(ref/get r)`"],
  [/^&/, "use `(and a b)`, or `(bit/and a b)` for bits. A `fn` has a fixed number of parameters"],
  [/^\|/, "use `(or a b)`, or `(bit/or a b)` for bits"],
  [/^\$/, 'a name needs no `$`. To put a value in text, use `(str "score: " n)`'],
  [/^\^/, "use `(math/pow a b)` for a power, or `(bit/xor a b)` for bits"],
  [/^~/, "use `(not x)`, or `(bit/xor x -1)` for bits"],
  [/^\\/, 'a backslash belongs inside a string: `"\\n"`'],
  [/^[×·]/, "multiply with `*`"],
  [/^÷/, "divide with `/`"],
  [/^[≤≥≠]/, "compare with `<=`, `>=` and `!=`"],
  [/^[（）；]/, "this is a full-width character. Type the plain `(`, `)` or `;`"],
  [/^\p{C}/u, "it is invisible, and probably came with pasted text: delete it"],
  [/^/, "a name is made of letters, digits and `+ - * / % < > = ! ? _`. Other text goes in double quotes"],
];

export function badNumber({ text, span }: Token): Diagnostic {
  if (readNumber(text) !== null) {
    return parseError(
      span,
      `${code(text)} is too large for a number`,
      hint("the largest is about `1.79e308`"),
    );
  }
  return parseError(
    span,
    `${code(text)} starts like a number, but is not one`,
    hint(advise(NUMBER_ADVICE, text)),
  );
}

export function foreignToken({ text, span }: Token): Diagnostic {
  const [first] = text;
  const hex = (first.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(first) ? `the character U+${hex}` : first === "`" ? "a backtick" : code(first);
  return parseError(span, `${shown} has no meaning in Twig`, hint(advise(FOREIGN_ADVICE, text)));
}

export function foreignComment({ text, span }: Token): Diagnostic {
  const advice = "a comment starts with `;` and runs to the end of its line";
  return parseError(span, `${code(text.slice(0, 2))} does not start a comment in Twig`, hint(advice));
}

export function strayDot({ text, span }: Token): Diagnostic {
  const key = /^\.([^.]+)/.exec(text)?.[1];
  const advice = key
    ? `for a field of a result, write ${code(`(rec/get (f x) ${quote(key)})`)}, or name the result with \`let\` first`
    : "to read a field, write `ball.x`, with no spaces. To spread a list into a call, use `(apply f xs)`";
  return parseError(span, `a dot must stand between two names, unlike in ${code(text)}`, hint(advice));
}

export function unclosedString({ text, span }: Token): Diagnostic {
  const advice = /\\"[^"]*$/.test(text)
    ? '`\\"` is a quote inside the string. For a backslash at its end, write `\\\\"`'
    : ADD_A_QUOTE;
  return parseError(span, "this string is never closed", hint(advice));
}

/** Says where a search found that the quote of an unclosed string belongs. */
export function quoteBelongs(string: Token, place: Span, where: string): Diagnostic {
  const unclosed = unclosedString(string);
  const others = unclosed.notes.filter(({ message }) => message !== ADD_A_QUOTE);
  return { ...unclosed, notes: [...others, hint(`a \`"\` probably belongs ${where}`, place)] };
}

export function badEscape({ span }: Token, escape: string): Diagnostic {
  const advice = escape.startsWith("\\u")
    ? "give a character's number in braces, as `\\u{1F331}`: up to 10FFFF, and not D800 to DFFF"
    : 'for a backslash itself, write `\\\\`. The other escapes are `\\n`, `\\t`, `\\r`, `\\"` and `\\u{1F331}`';
  return parseError(span, `${code(escape.trim())} is not an escape that a string can hold`, hint(advice));
}

/** The first advice whose pattern fits. Each table ends with one that fits anything. */
function advise(table: readonly Advice[], text: string): string {
  for (const [pattern, advice] of table) {
    const match = pattern.exec(text.slice(0, 600));
    if (match) return typeof advice === "string" ? advice : advice(match);
  }
  return "";
}
