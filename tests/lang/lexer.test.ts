import { expect, test } from "bun:test";
import { stringValue, tokenize } from "../../src/lang/lexer.ts";

const read = (text) => tokenize(text, "/a.tw");
const kinds = (text) => read(text).tokens.map((token) => `${token.kind} ${token.text}`);
const places = (text) => read(text).tokens.map(({ span }) => `${span.line}:${span.column}`);

test("text is cut into brackets, names, numbers, strings and comments", () => {
  expect(kinds('(a.b -1 - "x;y"); end')).toEqual([
    "open (",
    "name a.b",
    "number -1",
    "name -",
    'string "x;y"',
    "close )",
    "comment ; end",
  ]);
});

test("LF, CRLF and CR each end one line, in comments and strings too", () => {
  expect(places('a\nb\r\nc ;\rd "\r\n" e')).toEqual(["1:1", "2:1", "3:1", "3:3", "4:1", "4:3", "5:3"]);
});

test("columns count code points and skip a byte order mark, and offsets count UTF-16 units", () => {
  expect(read('\ufeff"🌱" b').tokens[1].span).toEqual({
    file: "/a.tw",
    start: 6,
    end: 7,
    line: 1,
    column: 5,
  });
});

test("every Unicode space separates tokens", () => {
  expect(kinds("a\u00a0b\u2003c\u3000d\te")).toEqual(["name a", "name b", "name c", "name d", "name e"]);
});

test.each([
  "12px",
  "1.2.3",
  "1+",
  "1,5",
  "1e999",
  "0x",
  "a..b",
  ".a",
  "a.",
  '"\\q"',
  '"\\u{D800}"',
  '"\\u1234"',
  '"open',
  "'two words'",
  "[1, 2]",
  '{"x": 1}',
  "“a b”",
  "−1",
  ..."[]{}',#@:&$^~`.",
])("%s is one bad token, with a hint", (text) => {
  expect(kinds(text)).toEqual([`invalid ${text}`]);
  expect(read(text).diagnostics).toMatchObject([{ kind: "parse", notes: [{ kind: "hint" }] }]);
});

test("the commas of one line are one error, and other bad tokens one each", () => {
  expect(read("1, a, 3, 1.2.3 4.5.6\n1, 2").diagnostics.map(({ span }) => span.column)).toEqual([
    1, 10, 16, 1,
  ]);
});

test("a string's escapes are read, and its line ends become LF", () => {
  const [token] = read('"\\n\\t\\r\\\\\\"\\u{1F331} a\r\nb\rc"').tokens;
  expect(stringValue(token)).toBe('\n\t\r\\"🌱 a\nb\nc');
});

test.each(['(print "a)\n(print "b")', '(print "a)\n(print " b")\n(print "c")'])(
  "a missing quote is blamed on its own string, not on the last of the file: %j",
  (text) => expect(read(text).diagnostics).toMatchObject([{ span: { line: 1, column: 8 } }]),
);

test("a string that spans lines is not blamed for another bad token", () => {
  expect(read('(print "(a)\n(b)")\n12px').diagnostics).toMatchObject([{ span: { line: 3 } }]);
});
