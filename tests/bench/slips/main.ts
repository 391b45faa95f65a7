// How many one-token slips are found before the run, and how many the first fix undoes. It needs no browser.
// `bun tests/bench/slips/main.ts [WORD] [--seed N] [--amount N] [--folder DIR] [--misses]`, where WORD picks kinds of
// slip, and DIR has programs of your own to measure in place of the usual ones.

import { parseArgs } from "node:util";
import { seededRandom } from "../../../src/runtime/random.ts";
import { row, table, verdict } from "../report.js";
import { LAYOUTS } from "./layouts.ts";
import { GAMES, OTHERS, programsIn } from "./programs.ts";
import { drawSlips, judge, SLIPS } from "./slips.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    amount: { type: "string", default: "20" },
    folder: { type: "string" },
    misses: { type: "boolean" },
  },
});
const kinds = Object.keys(SLIPS).filter((kind) => new RegExp(positionals[0] ?? "").test(kind));

function measure(programs, amount, layout) {
  return kinds.flatMap((kind) => {
    const random = seededRandom(Number(values.seed) + 100 * Object.keys(LAYOUTS).indexOf(layout));
    return programs
      .map((program) => ({ ...program, text: LAYOUTS[layout](program.text) }))
      .flatMap((program) =>
        drawSlips(kind, program, amount, random).map((slip) => {
          const result = judge(program, slip);
          if (values.misses && !(result.isFound && result.isRestored)) showMiss(layout, slip, result);
          const { isFound, isUnderlined, isRestored } = result;
          return { kind, layout, isFound, isUnderlined, isRestored };
        }),
      );
  });
}

function showMiss(layout, { start }, { isFound, isRestored, line, slipped, diagnostics: [first] }) {
  const around = (at) =>
    `${slipped.slice(Math.max(0, at - 50), at)}‸${slipped.slice(at, at + 30)}`.replace(/\s*\n\s*/g, "⏎");
  const [fix] = first?.fixes ?? [];
  console.log(`${layout}, line ${line}${isFound ? "" : ", not found"}: ${around(start)}`);
  const offered = fix ? `${fix.title}: ${around(fix.edits[0].start)}` : (first?.message ?? "nothing");
  if (!isRestored) console.log(`    ${offered}`);
}

const share = (results, test) => results.filter((result) => result[test]).length / results.length;

function report(title, results, by) {
  table(title, [
    by === "kind" ? "Slip" : "Layout",
    "Tried",
    "Found at its line",
    "Underlined there",
    "First fix restores",
  ]);
  for (const [name, group] of [...Map.groupBy(results, (result) => result[by]), ["All", results]]) {
    const shares = ["isFound", "isUnderlined", "isRestored"].map(
      (test) => `${(100 * share(group, test)).toFixed(1)}%`,
    );
    row([name, group.length, ...shares]);
  }
}

const amount = Number(values.amount);
const games = measure(values.folder ? programsIn(values.folder) : GAMES, amount, "as written");
report(`Slips in ${values.folder ?? "the bundled games"}`, games, "kind");
const groups = [games];
if (!values.folder) {
  const others = Object.keys(LAYOUTS).flatMap((layout) => measure(OTHERS, Math.ceil(amount / 5), layout));
  report("Slips in other programs", others, "kind");
  report("The same slips, by layout", others, "layout");
  groups.push(others);
}
verdict(
  "95% found, and 90% restored",
  groups.every((results) => share(results, "isFound") >= 0.95 && share(results, "isRestored") >= 0.9),
);
