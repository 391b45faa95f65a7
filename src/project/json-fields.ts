// Finds the fields of a JSON object in its text, or the place where the text stops being JSON.
// JSON.parse gives neither: its errors differ between engines, and it forgets positions. Tests: tests/project/manifest.test.ts

/** A field of the outermost object. */
export interface Field {
  readonly name: string;
  /** The value as it is written. */
  readonly json: string;
  /** The offset of the value in the text. */
  readonly start: number;
}

export interface SyntaxProblem {
  readonly offset: number;
  /** What should have stood at the offset, as "a value". */
  readonly expected: string;
}

const SPACE = /[ \t\r\n\ufeff]*/y;
// oxlint-disable-next-line no-control-regex -- JSON forbids these characters in a string.
const STRING = /"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** Keeps the scanner's recursion well within the JavaScript stack. */
const MAX_DEPTH = 200;

export function scanFields(text: string): Field[] | SyntaxProblem {
  const fields: Field[] = [];
  let offset = 0;

  /** Skips space, and then the token if it comes next. */
  function take(token: string | RegExp): boolean {
    offset += lengthOf(SPACE);
    const length = typeof token === "string" ? Number(text[offset] === token) : lengthOf(token);
    offset += length;
    return length > 0;
  }

  function lengthOf(pattern: RegExp): number {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0].length ?? 0;
  }

  // Each rule returns null, or what it expected and did not find.
  // value = { field,… } | [ value,… ] | string | number | true | false | null
  function value(depth: number): string | null {
    if (depth > MAX_DEPTH) return `at most ${MAX_DEPTH} levels of brackets`;
    if (take("{")) return list("}", () => field(depth));
    if (take("[")) return list("]", () => value(depth + 1));
    return take(STRING) || take(NUMBER_OR_WORD) ? null : "a value, such as text in double quotes";
  }

  // field = string : value
  function field(depth: number): string | null {
    const nameStart = offset;
    if (!take(STRING)) return "a field's name, in double quotes";
    const name: string = JSON.parse(text.slice(nameStart, offset).trim());
    if (!take(":")) return "`:`";
    const start = offset + lengthOf(SPACE);
    const expected = value(depth + 1);
    if (depth === 0) fields.push({ name, json: text.slice(start, offset), start });
    return expected;
  }

  function list(closer: string, item: () => string | null): string | null {
    if (take(closer)) return null;
    do {
      const expected = item();
      if (expected) return expected;
    } while (take(","));
    return take(closer) ? null : `\`,\` or \`${closer}\``;
  }

  const expected = value(0);
  if (expected) return { offset, expected };
  offset += lengthOf(SPACE);
  return offset < text.length ? { offset, expected: "the end of the file" } : fields;
}
