import { expect, test } from "bun:test";
import { MAX_LINE_LENGTH, MAX_LINES, OutputLog } from "../../../src/studio/results/output-log.ts";

function logOf(prints: string[]) {
  const log = new OutputLog();
  for (const text of prints) log.print(text);
  return { log, lines: log.blocks.flatMap(({ lines }) => lines).slice(log.skipped) };
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => String(index));

test("a line break in a print starts a line, an empty one too", () => {
  expect(logOf(["\na\n\nb\n", ""]).lines).toEqual(["", "a", "", "b", "", ""]);
});

test.each([0, 1, 12_345])("with %i lines too many, keeps the last and counts the rest", (extra) => {
  const printed = numbers(MAX_LINES + extra);
  for (const { log, lines } of [logOf(printed), logOf([printed.join("\n")])]) {
    expect(lines).toEqual(printed.slice(extra));
    expect(log.droppedLines).toBe(extra);
  }
});

test("a line at the limit is whole, and a longer one says how much it lost", () => {
  const full = "x".repeat(MAX_LINE_LENGTH);
  expect(logOf([full, `${full}abc`]).lines).toEqual([full, `${full}… (3 more dropped)`]);
});

test("a line is not cut in the middle of a character", () => {
  expect(logOf([`x${"🌱".repeat(MAX_LINE_LENGTH)}`]).lines[0]).toContain("🌱…");
});

test("millions of lines in one print are dropped without being counted", () => {
  const { log, lines } = logOf([`${"\n".repeat(5_000_000)}last`]);
  expect([lines.length, lines.at(-1), log.droppedUncounted]).toEqual([MAX_LINES, "last", true]);
});

test("a saved log comes back as it was, whatever was printed or restored since", () => {
  const log = new OutputLog();
  const state = () => [log.blocks.flatMap(({ lines }) => lines).slice(log.skipped), log.droppedLines];
  const saves = [50, MAX_LINES, 30].map((lines) => {
    for (let line = 0; line < lines; line++) log.print(`${lines} ${line}`);
    return [log.save(), state()];
  });
  for (const [saved, expected] of [...saves, ...saves.toReversed()]) {
    saved.restore();
    expect(state()).toEqual(expected);
    log.print("more");
  }
});
