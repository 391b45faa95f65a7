// Finds the first fault in text that `json/read` could not read. Each engine words its own errors, and some give no place.
// Tests: tests/runtime/warnings.test.ts

import { code } from "../../../text/words.ts";
import { costOf, type Job, spend } from "../../job.ts";

export interface JsonFault {
  /** In UTF-16 units. */
  readonly offset: number;
  readonly cause: string;
}

/** What may come next, as a message words it. A closing bracket may too, except after a comma or a colon. */
type Expected = "a value" | "a key in double quotes" | "a colon" | "a comma" | "the end of the text";

/** The start of a comment, a word, or any one character but white space. A string is read by `endOfString`. */
const TOKEN = /\/[/*]|[\w.+-]+|[^ \t\r\n]/gu;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
/** Inside a string: a valid escape, a lone backslash, a control character or the closing quote. */
const IN_STRING = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})?|[^ -\uffff]|"/g;

/** Undefined when the text is sound. */
export function* findJsonFault(text: string): Job<JsonFault | undefined> {
  const closers: string[] = [];
  let expected: Expected = "a value";
  let previous = { token: "", offset: 0 };
  for (let end = 0; ;) {
    const { token, offset } = search(TOKEN, text, end);
    const fault = (cause: string): JsonFault => ({ offset, cause });
    const closer = closers.at(-1);
    const afterValue = (): Expected => (closers.length > 0 ? "a comma" : "the end of the text");
    end = offset + token.length;

    if (token === "" && expected === "the end of the text") return undefined;
    if (token === "//" || token === "/*") return fault("JSON allows no comments");
    if (token === closer && previous.token === ",")
      return { offset: previous.offset, cause: `JSON allows no trailing comma before ${code(closer)}` };
    if (token === closer && (expected === "a comma" || previous.token === "[" || previous.token === "{")) {
      closers.pop();
      expected = afterValue();
    } else if (token === '"' && (expected === "a value" || expected === "a key in double quotes")) {
      const outcome = yield* endOfString(text, offset);
      if (typeof outcome !== "number") return outcome;
      end = outcome;
      expected = expected === "a value" ? afterValue() : "a colon";
    } else if ((token === "[" || token === "{") && expected === "a value") {
      closers.push(token === "[" ? "]" : "}");
      expected = token === "[" ? "a value" : "a key in double quotes";
    } else if (token === ":" && expected === "a colon") expected = "a value";
    else if (token === "," && expected === "a comma")
      expected = closer === "]" ? "a value" : "a key in double quotes";
    else if (expected === "a value" && (NUMBER.test(token) || /^(true|false|null)$/.test(token))) {
      if (Math.abs(Number(token)) === Infinity) return fault(`the number ${code(token)} is too large`);
      expected = afterValue();
    } else return fault(unexpected(token, expected === "a comma" ? `a comma or \`${closer}\`` : expected));

    previous = { token, offset };
    if (spend(8 + costOf(token))) yield;
  }
}

function unexpected(token: string, wanted: string): string {
  if (token === "'") return "JSON's strings take double quotes, not single ones";
  if (token === "") return `the text ends where ${wanted} should be`;
  const isInvisible = /[\p{C}\p{Z}]/u.test(token);
  const found = isInvisible
    ? `U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`
    : code(token);
  return `there is ${found} where ${wanted} should be`;
}

/** The offset just past the string that opens at `start`, or its fault. */
function* endOfString(text: string, start: number): Job<number | JsonFault> {
  for (let end = start + 1; ;) {
    const { token, offset } = search(IN_STRING, text, end);
    end = offset + token.length;
    if (token === '"') return end;
    if (token === "\\") return { offset, cause: `JSON has no escape ${code(text.slice(offset, end + 1))}` };
    if (token === "" || token === "\n" || token === "\r")
      return { offset: start, cause: "this string is not closed on its line" };
    if (token.length === 1)
      return { offset, cause: "a tab or other control character in a string must be escaped" };
    if (spend(4)) yield;
  }
}

/** The next match at or after `from`, or an empty token at the end of the text. */
function search(pattern: RegExp, text: string, from: number): { token: string; offset: number } {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return { token: match?.[0] ?? "", offset: match?.index ?? text.length };
}
