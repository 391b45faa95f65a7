import { expect, test } from "bun:test";
import { insertForms, placeFor } from "../../src/art/new-asset.ts";
import { mapTemplate, spriteTemplate } from "../../src/art/paint/templates.ts";
import { applied, artworkOf, sourceOf } from "./read.ts";

function withNew(text, kind, name) {
  const place = placeFor(sourceOf(text), kind);
  return applied(text, [insertForms(place, (kind === "map" ? mapTemplate : spriteTemplate)(name, place))]);
}

test("new sprites share one palette of 16, and the program still compiles", () => {
  const text = withNew(withNew(withNew("(let palette 1)", "map", "m"), "sprite", "a"), "sprite", "b");
  expect(text.match(/(?<=\(let )\S+/g)).toEqual(["palette", "palette-2", "a", "b", "m"]);
  expect(sourceOf(text).analysis.ok).toBe(true);
  expect(artworkOf(withNew("", "sprite", "a")).swatches.size).toBe(16);
});

test("a new map's tiles fit the last square sprite", () => {
  expect(artworkOf(withNew('(let s (sprite/new (rec/new) (list "ab" "cd")))', "map", "m")).tileSize).toBe(2);
});
