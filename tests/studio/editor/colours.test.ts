import { expect, test } from "bun:test";
import fc from "fast-check";
import { ColourLayer } from "../../../src/studio/editor/sheet/colour-layer.ts";
import { Ruler } from "../../../src/studio/editor/sheet/ruler.ts";
import { useFreshPage } from "../page.ts";

useFreshPage();

function draw(lines: string[], layer = new ColourLayer(new Ruler())) {
  layer.setLines(lines);
  layer.draw(0, lines.length);
  return layer;
}

test("lines that a new line pushes down keep their elements", () => {
  const layer = draw(["(a)", "(b)", "(c)"]);
  const [a, b, c] = layer.element.children;
  const now = [...draw(["(a)", "", "(b)", "(c)"], layer).element.children];
  expect([a, b, c].map((line) => now.indexOf(line))).toEqual([0, 2, 3]);
});

test("whatever was drawn before, the result is that of a first drawing", () => {
  const lines = fc.array(fc.constantFrom("", "(", ")", '"', "(a 1)", "b"), { minLength: 1, maxLength: 8 });
  const law = fc.property(lines, lines, (before, after) => {
    expect(draw(after, draw(before)).element.innerHTML).toBe(draw(after).element.innerHTML);
  });
  fc.assert(law, { seed: 1, numRuns: 200 });
});
