// Makes one slip at a time in Pong and Snake, as a beginner would, and looks at what comes back.

import { expect, test } from "bun:test";
import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { tokenize } from "../../../src/lang/lexer.ts";
import { seededRandom } from "../../../src/runtime/random.ts";
import { runTwig } from "../../support/run-twig.ts";

const files = systemFiles();
const JAVASCRIPT = /TypeError|ReferenceError|RangeError|SyntaxError|\bundefined\b|\[object|__rt|\$\d/;

const SLIPS = {
  deleting: (_, between, next) => between + next,
  doubling: (token, between, next) => `${token} ${token}${between}${next}`,
  swapping: (token, between, next) => `${next}${between || " "}${token} `,
};

function mutants(slip, amount, onlyKind = "") {
  const random = seededRandom(1);
  return ["/system/games/01-pong.tw", "/system/games/02-snake.tw"].flatMap((path) => {
    const source = files[path];
    const tokens = tokenize(source, path).tokens.filter(({ kind }) => kind !== "comment");
    const pairs = tokens
      .slice(1)
      .map((next, index) => [tokens[index], next])
      .filter(([token]) => onlyKind === "" || token.kind === onlyKind);
    return Array.from({ length: amount / 2 }, () => {
      const [{ text, span }, next] = pairs[Math.floor(random() * pairs.length)];
      const slipped = SLIPS[slip](text, source.slice(span.end, next.span.start), next.text);
      const mutant = source.slice(0, span.start) + slipped + source.slice(next.span.end);
      const result = runTwig(mutant, { files, maxFrames: 3, maxSteps: 1e6 });
      const errors = result.diagnostics.filter(({ severity }) => severity === "error");
      return { line: span.line, errors, report: result.report() };
    });
  });
}

test.each(Object.keys(SLIPS))(
  "%s a token gives Twig's own words, and seldom more than one error",
  (slip) => {
    const all = mutants(slip, 150);
    expect(all.map(({ report }) => report).filter((report) => JAVASCRIPT.test(report))).toEqual([]);
    expect(all.filter(({ errors }) => errors.length === 1).length).toBeGreaterThan(all.length / 2);
    expect(all.filter(({ errors }) => errors.length > 1).length).toBeLessThan(25);
  },
  60_000,
);

test.each(["deleting", "doubling"])(
  "after %s a ), the one error mostly leads to the right line",
  (slip) => {
    const all = mutants(slip, 100, "close");
    const isRight = ({ line, errors: [error] }) =>
      (error.notes.find(({ span }) => span) ?? error).span.line === line;
    expect(all.filter(({ errors }) => errors.length !== 1)).toEqual([]);
    expect(all.filter(isRight).length).toBeGreaterThan(80);
  },
  60_000,
);
