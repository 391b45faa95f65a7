// The library's warnings: the result is kept, the cause is named, and each place warns once.

import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { findJsonFault } from "../../src/runtime/library/json/fault.ts";
import { quote } from "../../src/text/literals.ts";
import { law } from "../laws/law.ts";
import { openSession } from "../replay/open-session.ts";
import { runTwig } from "../support/run-twig.ts";

const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message);

test.each([1, 2000])("each place warns once, at the call, even from a callback (burst %d)", (burst) => {
  const source = `(let read (fn (text) (json/read text)))
(times 3 (fn (_) (read "x")))
(print (list/map (list "x" "y") json/read) (apply json/read (list "x")))`;
  const { diagnostics, output, outcome } = runTwig(source, { burst });
  expect([output, outcome]).toEqual([["(list nil nil) nil"], "done"]);
  expect(diagnostics.map(({ severity, span }) => `${severity} ${span.line}:${span.column}`)).toEqual([
    "warning 1:22",
    "warning 3:8",
    "warning 3:44",
  ]);
});

test("a replay repeats no warning, but edited code gives its own", () => {
  const source = '(gfx/on-frame (fn (t) (json/read "x")))';
  const { events, play, seek, edit } = openSession(source);
  play(3);
  seek(0);
  seek(2);
  expect(events).toHaveLength(1);
  edit(`${source} (print 1)`);
  expect(events).toEqual([events[0], expect.stringContaining("json/read")]);
});

describe("splitting at LF", () => {
  const long = `(str (str/repeat "a" 32767) "\\r\\nb")`;
  test.each([
    ['"ab\\r\\nc"', '"\\n"', "(list 3 1)"],
    ['"a\\r\\n\\r\\nb"', '"\\n\\n"', "(list 6)"],
    [long, '"\\n"', "(list 32768 1)"],
  ])("warns for %s at %s, and keeps the result", (text, separator, lengths) => {
    const result = runTwig(`(print (list/map (str/split ${text} ${separator}) len))`);
    expect([result.output, messagesOf(result)]).toEqual([
      [lengths],
      [expect.stringContaining("`str/lines`")],
    ]);
  });

  test.each(['"a\\nb" "\\n"', '"a\\r\\nb" "\\r\\n"', '"a,\\r\\nb" ","', `${long} "\\r\\n"`])(
    "is not suspected in (str/split %s)",
    (args) => expect(runTwig(`(str/split ${args})`).report()).toBe(""),
  );
});

describe("`json/read`", () => {
  test.each([
    ['{"a": 1,\r\n "🌱": [2,\r\n ]}', "line 2, column 9", "trailing comma before `]`"],
    ['{"a": 1,}', "line 1, column 8", "trailing comma before `}`"],
    ['{"url": "a//b"\n// note\n}', "line 2, column 1", "no comments"],
    ["[1 /* two */]", "line 1, column 4", "no comments"],
    ["{'a': 1}", "line 1, column 2", "double quotes"],
    ["{a: 1}", "line 1, column 2", "`a` where a key in double quotes should be"],
    ['{"a" 1}', "line 1, column 6", "where a colon should be"],
    ["[1 2]", "line 1, column 4", "where a comma or `]` should be"],
    ["[,]", "line 1, column 2", "`,` where a value should be"],
    ["[NaN]", "line 1, column 2", "`NaN` where a value should be"],
    ["[\u00a01]", "line 1, column 2", "U+00A0"],
    ["[1e999]", "line 1, column 2", "too large"],
    ['"C:\\games"', "line 1, column 4", "no escape `\\g`"],
    ['["a\nb"]', "line 1, column 2", "not closed"],
    ['"a\tb"', "line 1, column 3", "tab"],
    ["{} {}", "line 1, column 4", "where the end of the text should be"],
    ["[[1]", "line 1, column 5", "the text ends"],
    ["", "line 1, column 1", "the text ends"],
  ])("gives nil for %j, and warns of %s: %s", (text, place, cause) => {
    const result = runTwig(`(print (json/read ${quote(text)}))`);
    expect([result.output, messagesOf(result)]).toEqual([["nil"], [expect.stringContaining(place)]]);
    expect(result.report()).toContain(cause);
  });

  test("reads past a byte order mark, and takes a missing file quietly", () => {
    const result = runTwig('(print (json/read (fs/read-text "a")) (json/read (fs/read-text "b")))', {
      files: { a: "\ufeff[1]" },
    });
    expect([result.output, result.report()]).toEqual([["(list 1) nil"], ""]);
  });

  const damage = fc.constantFrom("", ...'[]{},:"\\ \n0-.eu'.split(""));
  law(
    "finds a fault in just the texts that the engine refuses",
    2000,
    fc.tuple(fc.json(), fc.nat(), fc.nat(2), damage),
    ([json, place, cut, added]) => {
      const at = place % json.length;
      const text = json.slice(0, at) + added + json.slice(at + cut);
      const job = findJsonFault(text);
      let step = job.next();
      while (!step.done) step = job.next();
      fc.pre(!step.value?.cause.includes("too large"));
      expect(step.value === undefined).toBe(parses(text));
    },
  );
});

function parses(text) {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}
