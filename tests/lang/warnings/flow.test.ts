// What the flow says of a value must be true of it, and the pass must stay silent on correct programs of any size.

import { expect, test } from "bun:test";
import { systemFiles } from "../../../src/build/gather-system-files.ts";
import { analyse } from "../../../src/lang/analyse.ts";
import { checkFromVfs } from "../../../src/lang/compiler.ts";
import { finish } from "../../../src/lang/steps.ts";
import { Flow, TOP_LEVEL } from "../../../src/lang/warnings/flow/flow.ts";
import { KIND, UNKNOWN, UNKNOWN_INSIDE } from "../../../src/lang/warnings/flow/kinds.ts";
import { findWarnings } from "../../../src/lang/warnings/warnings.ts";
import { LIBRARY } from "../../../src/runtime/library.ts";
import { typeOf } from "../../../src/runtime/values.ts";
import { runTwig } from "../../support/run-twig.ts";

const analysed = (source) => finish(analyse("/main.tw", { readText: () => source }));

function expectToCover(cell, value) {
  if (cell.kinds & UNKNOWN) return;
  const type = typeOf(value);
  expect(cell.kinds & KIND[type], `it may be a ${type}`).toBe(KIND[type]);
  if (cell.kinds & UNKNOWN_INSIDE) return;
  if (type === "list") for (const item of value.toArray()) expectToCover(cell.read("items"), item);
  if (type !== "record") return;
  for (let slot = 0; slot < value.slots; slot++) {
    if (value.valueAt(slot) === undefined) continue;
    expect([...cell.family.keys]).toContain(value.keyAt(slot));
    expectToCover(cell.read(`.${value.keyAt(slot)}`), value.valueAt(slot));
  }
}

const MAP = '(tiles/new 8 (rec/new) "..#")';
const BOX = '(rec/new "x" 0 "y" 0 "width" 6 "height" 6)';
const MADE_RECORDS = [
  MAP,
  `(tiles/touching ${MAP} ${BOX})`,
  `(tiles/path ${MAP} "#" ${BOX} (rec/new "x" 9 "y" 0))`,
  '(sprite/frames (sprite/new (rec/new "#" "red") (list "#")) 0)',
  '(tune/new 90 (tune/track "sine" 1 "C4" "fade" 9))',
];

test("the example of each library function has no warning, and a value of the kinds and keys that the flow expects", () => {
  for (const source of [...[...LIBRARY.values()].map(({ example }) => example[0]), ...MADE_RECORDS]) {
    const { script, resolution, diagnostics } = analysed(source);
    expect(diagnostics, source).toEqual([]);
    const flow = new Flow(resolution);
    const cells = script.statements.map(({ form }) => flow.walk(form, TOP_LEVEL));
    expectToCover(cells.at(-1), runTwig(source).run.value);
  }
}, 60_000);

test("each check in the library's table is for a parameter, and each function with options lists them", () => {
  for (const { name, params, checks = {}, options } of LIBRARY.values()) {
    const names = params.map((param) => param.name.replace(/[?…]$/, ""));
    expect(names, name).toEqual(expect.arrayContaining(Object.keys(checks)));
    expect(options !== undefined, name).toBe(names.includes("option"));
  }
});

test("no bundled program or helper has a warning", () => {
  const texts = systemFiles();
  const programs = Object.keys(texts).filter((path) => path.endsWith(".tw"));
  expect(programs.length).toBeGreaterThan(25);
  expect(
    programs.flatMap((path) => checkFromVfs(path, { readText: (file) => texts[file] ?? null }).diagnostics),
  ).toEqual([]);
}, 60_000);

test("a long chain of calls, fields and refs is followed to its end, in many steps", () => {
  const link = (n) => `(let f${n + 1} (fn (x) (f${n} (rec/set x "k${n}" (ref/new x.first)))))`;
  const links = Array.from({ length: 2000 }, (_, n) => link(n)).join("\n");
  const { script, resolution } = analysed(
    `(let f0 (fn (x) (print x) x.frist))\n${links}\n(f2000 (rec/new "first" 1))`,
  );
  const found = [];
  expect([...findWarnings(script, resolution, found)].length).toBeGreaterThan(2000);
  expect(found).toMatchObject([{ message: expect.stringContaining("frist") }]);
}, 60_000);
