// `str/`: strings, counted by code point. Text of up to one slice goes straight to the engine; longer text is a job.
// Tests: tests/laws/strings.test.ts, tests/programs/library.cases

import { LIMITS } from "../../../text/limits.ts";
import { readNumber } from "../../../text/literals.ts";
import { buildText, stringTooLong } from "../../data/build-text.ts";
import { offsetOf, pointsOf, SLICE, slices, withPoints } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { showPieces } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { costOf, type Job, lazyText, paced, andThen, work } from "../../job.ts";
import type { Result } from "../../values.ts";
import { warnOnce } from "../../warn.ts";
import { running } from "../../world.ts";
import { sliceBounds } from "../list/list.ts";
import { lines, wrap } from "./lines.ts";
import { characters, firstMatch, isQuickSearch, replace, split, trim } from "./scan.ts";

export const STR = [
  define("str/upper s:string → string", {
    doc: "The string in capital letters.",
    example: ['(str/upper "twig")', '"TWIG"'],
    run: (s: string) => convert(s, (slice) => slice.toUpperCase()),
  }),
  define("str/lower s:string → string", {
    doc: "The string in small letters.",
    example: ['(str/lower "Twig")', '"twig"'],
    run: (s: string) => convert(s, (slice) => slice.toLowerCase()),
  }),
  define("str/trim s:string → string", {
    doc: "The string without the spaces and line ends around it.",
    example: ['(str/trim "  hi ")', '"hi"'],
    run: (s: string) => (s.length <= SLICE ? paced(costOf(s), s.trim()) : work(trim(s))),
  }),
  define("str/split s:string sep:string → list", {
    doc: "The parts between each `sep`. An empty `sep` gives the characters.",
    example: ['(str/split "a,b" ",")', '(list "a" "b")'],
    run: (s: string, separator: string) => {
      if (separator === "") return work(characters(s));
      const isQuick = isQuickSearch(s, separator) && !(separator.includes("\n") && s.includes("\r\n"));
      return isQuick
        ? paced(s.length, List.of(s.split(separator)))
        : work(splitAndCheckLineEnds(s, separator));
    },
  }),
  define("str/lines s:string → list", {
    doc: "The lines, whether they end in LF, CRLF or CR. A final line end adds none.",
    example: ['(str/lines "a\\r\\nb\\n")', '(list "a" "b")'],
    run: (s: string) => work(lines(s)),
  }),
  define("str/wrap s:string width:whole → list", {
    doc: "A list of lines of at most `width` characters. It keeps line ends, breaks at spaces and drops them there, and cuts a word that is too long.",
    example: ['(str/wrap "the quick fox" 9)', '(list "the quick" "fox")'],
    run: (s: string, width: number) =>
      width < 1 ? wrongType("str/wrap", 1, "a width of 1 or more", width) : work(wrap(s, width)),
  }),
  define("str/join xs:list sep:string → string", {
    doc: "The items, as `str` shows them, with `sep` between.",
    example: ['(str/join (list 1 2 3) ", ")', '"1, 2, 3"'],
    run: (xs: List, separator: string) => work(buildText(showPieces(xs, separator))),
  }),
  define("str/chars s:string → list", {
    doc: "The characters, each as a string.",
    example: ['(str/chars "hi")', '(list "h" "i")'],
    run: (s: string) => work(characters(s)),
  }),
  define("str/slice s:string start:whole end?:whole → string", {
    doc: "The characters from `start` up to, but not with, `end`. Below 0, either one is measured back from the end.",
    example: ['(str/slice "twigs" 0 -1)', '"twig"'],
    run: (s: string, start: number, end?: number) =>
      running.world.hasWideCharacters ? sliceByPoints(s, start, end) : lazyText(s.slice(start, end)),
  }),
  define("str/contains? s:string part:string → boolean", {
    doc: "Whether `part` occurs in the string.",
    example: ['(str/contains? "twig" "wi")', "true"],
    run: (s: string, part: string) =>
      isQuickSearch(s, part)
        ? paced(costOf(s), s.includes(part))
        : work(andThen(firstMatch(s, part), (offset) => offset >= 0)),
  }),
  define("str/index-of s:string part:string", {
    doc: "The index at which `part` first occurs, or nil.",
    example: ['(str/index-of "twig" "ig")', "2"],
    run: (s: string, part: string) =>
      isQuickSearch(s, part)
        ? paced(costOf(s), indexAtOffset(s, s.indexOf(part)))
        : work(andThen(firstMatch(s, part), (offset) => indexAtOffset(s, offset))),
  }),
  define("str/starts-with? s:string part:string → boolean", {
    doc: "Whether the string begins with `part`.",
    example: ['(str/starts-with? "twig" "tw")', "true"],
    run: (s: string, part: string) => paced(costOf(part), s.slice(0, part.length) === part),
  }),
  define("str/ends-with? s:string part:string → boolean", {
    doc: "Whether the string ends with `part`.",
    example: ['(str/ends-with? "main.tw" ".tw")', "true"],
    run: (s: string, part: string) =>
      paced(costOf(part), s.slice(Math.max(0, s.length - part.length)) === part),
  }),
  define("str/replace s:string old:string new:string → string", {
    doc: "The string with every `old` replaced by `new`. Both are plain text.",
    example: ['(str/replace "a.b.c" "." "/")', '"a/b/c"'],
    run: (s: string, old: string, replacement: string) => {
      if (old === "") return wrongType("str/replace", 1, "some text to look for", old);
      if (!isQuickSearch(s, old) || !isQuickSearch(s, replacement)) return work(replace(s, old, replacement));
      // Unlike `replaceAll`, this gives no meaning to a `$` in the replacement.
      const parts = s.split(old);
      return paced(costOf(s) + parts.length * (1 + costOf(replacement)), parts.join(replacement));
    },
  }),
  define("str/repeat s:string n:whole → string", {
    doc: "The string, `n` times over.",
    example: ['(str/repeat "ab" 3)', '"ababab"'],
    run: (s: string, n: number) => {
      if (n < 0) return wrongType("str/repeat", 1, "a count of 0 or more", n);
      if (s === "") return s;
      return withPoints(s, ({ length }) =>
        length * n > LIMITS.stringLength ? stringTooLong() : paced(costOf(s) * n, s.repeat(n)),
      );
    },
  }),
  define("str/pad-start s:string width:whole fill:string → string", {
    doc: "The string, with as much of `fill` in front as makes it `width` characters long.",
    example: ['(str/pad-start "7" 3 "0")', '"007"'],
    run: (s: string, width: number, fill: string) => work(pad(s, width, fill, (padding) => padding + s)),
  }),
  define("str/pad-end s:string width:whole fill:string → string", {
    doc: "The string, with as much of `fill` after it as makes it `width` characters long.",
    example: ['(str/pad-end "hp" 4 ".")', '"hp.."'],
    run: (s: string, width: number, fill: string) => work(pad(s, width, fill, (padding) => s + padding)),
  }),
  define("str/to-number s:string", {
    doc: "The number that the string spells, or nil. Spaces around it are allowed.",
    example: ['(str/to-number " 1.5 ")', "1.5"],
    run: (s: string) => (s.length <= SLICE ? toNumber(s.trim()) : work(andThen(trim(s), toNumber))),
  }),
  define("str/fixed x:number digits:whole → string", {
    doc: "The number with exactly that many digits after the point.",
    example: ["(str/fixed 3.14159 2)", '"3.14"'],
    quick: (x: number, digits: number) => {
      if (digits < 0 || digits > 100) return wrongType("str/fixed", 1, "a count from 0 to 100", digits);
      return x.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
    },
  }),
  define("str/code s:string", {
    doc: "The Unicode number of the first character, or nil for an empty string.",
    example: ['(str/code "A")', "65"],
    quick: (s: string) => s.codePointAt(0) ?? null,
  }),
  define("str/from-code n:whole → string", {
    doc: "The character with that Unicode number.",
    example: ["(str/from-code 65)", '"A"'],
    quick: (n: number) => {
      const isCharacter = n >= 0 && n <= 0x10ffff && (n < 0xd800 || n > 0xdfff);
      if (!isCharacter) return wrongType("str/from-code", 0, "the code of a Unicode character", n);
      return n > 0xffff ? running.world.admit(String.fromCodePoint(n)) : String.fromCharCode(n);
    },
  }),
];

/** Splits, and warns when the separator expects LF line ends but the text has CRLF. */
function* splitAndCheckLineEnds(s: string, separator: string): Job {
  const parts = yield* split(s, separator);
  const expectsLf = (yield* firstMatch(separator, "\n")) >= 0 && (yield* firstMatch(separator, "\r")) < 0;
  if (!parts || !expectsLf || (yield* firstMatch(s, "\r\n")) < 0) return parts;
  return warnOnce(
    parts,
    'this text has CRLF line ends, so splitting it at "\\n" leaves a hidden "\\r" in the parts: use `str/lines`',
    "`(str/lines text)` splits at any kind of line end",
  );
}

/** The index in characters of a UTF-16 offset, or nil for -1. */
function indexAtOffset(s: string, offset: number): Result {
  return offset < 0 ? null : withPoints(s.slice(0, offset), ({ length }) => length);
}

function sliceByPoints(s: string, start: number, end?: number): Result {
  return withPoints(s, (points) => {
    const [from, to] = sliceBounds(points.length, start, end);
    return lazyText(s.slice(offsetOf(s, points, from), offsetOf(s, points, to)));
  });
}

function convert(s: string, change: (slice: string) => string): Result {
  if (s.length <= SLICE) return paced(costOf(s), change(s));
  function* changed(): Generator<string, void> {
    for (const slice of slices(s)) yield change(slice);
  }
  return work(buildText(changed()));
}

function* pad(s: string, width: number, fill: string, attach: (padding: string) => string): Job {
  const missing = width - (yield* pointsOf(s)).length;
  if (missing <= 0 || fill === "") return s;
  if (width > LIMITS.stringLength) return stringTooLong();
  const points = yield* pointsOf(fill);
  const part = fill.slice(0, offsetOf(fill, points, missing % points.length));
  const padded = attach(fill.repeat(Math.floor(missing / points.length)) + part);
  return paced(costOf(padded), padded);
}

/** Text too long for a source file is no Twig number, and reading it would hold the thread. */
function toNumber(text: string): Result {
  const number = text.length > LIMITS.textBytes ? null : readNumber(text);
  return paced(text.length, Number.isFinite(number) ? number : null);
}
