import { expect, test } from "bun:test";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { scanFields } from "../../src/project/json-fields.ts";
import { newId, readManifest, updateManifest, withNewId, writeManifest } from "../../src/project/manifest.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { law } from "../laws/law.ts";

const FROZEN = readFileSync(`${import.meta.dir}/../compat/project-v1.json`, "utf8");
const KEEP = {
  name: "Ember Keep",
  id: "k3f9x2m7q1",
  entry: "games/keep.tw",
  was: "/workspace/games/keep.tw",
};
const read = (text) => readManifest(text, "/workspace/twig.json");

test("version 1 is still read, and still written", () => {
  expect(read(FROZEN).manifest).toEqual(KEEP);
  expect(read(`\ufeff${FROZEN.replaceAll("\n", "\r\n")}`).manifest).toEqual(KEEP);
  expect(writeManifest(KEEP)).toBe(FROZEN);
});

test.each([
  "",
  "hello",
  "[1]",
  "{}",
  '{"format": "other"}',
  '{"format": "other",}',
  '{"name": "twig-project"}',
])("%j is not a manifest", (text) => expect(read(text)).toBeNull());

test.each([
  ['Keep",', 'Keep"', 5, "expected `,` or `}`"],
  ['"Ember Keep"', "'Ember Keep'", 4, "expected a value"],
  ['tw"\n', 'tw",\n', 8, "expected a field's name"],
  ["}", "", 7, "expected `,` or `}`"],
  ["}", "}}", 8, "expected the end"],
  [": 1", ": 2", 3, "newer Twig"],
  [": 1", ': "1"', 3, '"version" must be'],
  ["Ember Keep", " ", 4, '"name" must be'],
  ["k3f9x2m7q1", "../x", 5, '"id" must be'],
  ['"games/', '"../', 6, '"entry" must be'],
  ['"games/', '"/', 6, '"entry" must be'],
  ['"entry"', '"entyr"', 1, 'has no "entry"'],
  [": 1", `: ${"[".repeat(50_000)}`, 3, "levels of brackets"],
])("damage to %j is reported on its line", (good, bad, line, words) => {
  expect(read(FROZEN.replace(good, bad))).toMatchObject({
    manifest: null,
    problem: { span: { file: "/workspace/twig.json", line }, message: expect.stringContaining(words) },
  });
});

test("unknown fields keep their text and their place", () => {
  const text = FROZEN.replace(
    '  "id"',
    '  "7": [12345678901234567890, {"id": 1.0}],\n  "__proto__": null,\n  "id"',
  );
  expect(updateManifest(text, { entry: "a.tw" })).toBe(text.replace('"games/keep.tw"', '"a.tw"'));
});

test("a new id drops the old entry path", () => {
  const id = newId(seededRandom(1));
  expect(id).toMatch(/^[a-z\d]{10}$/);
  expect(read(withNewId(FROZEN, id)).manifest).toStrictEqual({ name: KEEP.name, id, entry: KEEP.entry });
});

const damagedJson = fc
  .tuple(fc.json(), fc.nat(), fc.nat(1), fc.constantFrom("", ...'{}[]",:\\ 0.e-\n'))
  .map(
    ([json, at, cut, put]) => json.slice(0, at % json.length) + put + json.slice((at % json.length) + cut),
  );

law("the scanner accepts just what JSON.parse does", 1000, damagedJson, (text) => {
  const parse = expect(() => JSON.parse(text));
  if (Array.isArray(scanFields(text))) parse.not.toThrow();
  else parse.toThrow();
});
