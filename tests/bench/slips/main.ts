// How many one-token slips are found before the run, and how many the first fix undoes. It needs no browser.
// `bun tests/bench/slips/main.ts [WORD] [--seed N] [--amount N] [--misses]`, where WORD picks kinds of slip.

import { parseArgs } from "node:util";
import { seededRandom } from "../../../src/runtime/random.ts";
import { row, table, verdict } from "../report.js";
import { LAYOUTS } from "./layouts.ts";
import { GAMES, OTHERS } from "./programs.ts";
import { drawSlips, judge, SLIPS } from "./slips.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    amount: { type: "string", default: "40" },
    misses: { type: "boolean" },
  },
});
const kinds = Object.keys(SLIPS).filter((kind) => new RegExp(positionals[0] ?? "").test(kind));

function measure(programs, amount, layout) {
  return kinds.flatMap((kind) => {
    const random = seededRandom(Number(values.seed) + 100 * Object.keys(LAYOUTS).indexOf(layout));
    return programs
      .map(({ path, text }) => ({ path, text: LAYOUTS[layout](text) }))
      .flatMap((program) =>
        drawSlips(kind, program, amount, random).map((slip) => {
          const result = judge(program, slip);
          if (values.misses && !(result.isFound && result.isRestored)) showMiss(layout, slip, result);
          return { kind, layout, isFound: result.isFound, isRestored: result.isRestored };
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
  table(title, [by === "kind" ? "Slip" : "Layout", "Tried", "Found at its line", "First fix restores"]);
  for (const [name, group] of [...Map.groupBy(results, (result) => result[by]), ["All", results]]) {
    const shares = ["isFound", "isRestored"].map((test) => `${(100 * share(group, test)).toFixed(1)}%`);
    row([name, group.length, ...shares]);
  }
}

const amount = Number(values.amount);
const games = measure(GAMES, amount, "as written");
const others = Object.keys(LAYOUTS).flatMap((layout) => measure(OTHERS, Math.ceil(amount / 4), layout));
report("Slips in the bundled games", games, "kind");
report("Slips in other programs", others, "kind");
report("The same slips, by layout", others, "layout");
verdict(
  "95% found, and 90% restored",
  [games, others].every(
    (results) => share(results, "isFound") >= 0.95 && share(results, "isRestored") >= 0.9,
  ),
);
