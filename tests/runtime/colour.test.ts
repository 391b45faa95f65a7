// Reading colours, and the functions that work them out.

import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";

const valueOf = (source) => runTwig(`(print ${source})`).output[0];

test.each([
  ['"#F80"', "255 136 0 1"],
  ['"#1a1C2c"', "26 28 44 1"],
  ['"#ff880033"', "255 136 0 0.2"],
  ['"LightGoldenrodYellow"', "250 250 210 1"],
  ['"transparent"', "0 0 0 0"],
  ["(list 300 -1 2.5)", "255 0 2.5 1"],
  ["(list/tail (list 0 1 2 3 0.5))", "1 2 3 0.5"],
])("the channels of %s are %s", (colour, channels) => {
  expect(valueOf(`(gfx/channels ${colour})`)).toBe(`(list ${channels})`);
});

test.each([
  '""',
  '"#"',
  '"#ff"',
  '"#12345"',
  '"#ggg"',
  '"#fff\\n"',
  '"constructor"',
  "(list 1 2)",
  "(list 1 2 nil)",
  "5",
])("%s is not a colour", (value) => {
  expect(runTwig(`(gfx/mix "red" ${value} 0)`).report()).toContain("expects a colour as its 2nd argument");
});

test.each([
  ["Tomatto", "tomato"],
  ["slate gray", "slategray"],
  ["ff8800", "#ff8800"],
])("%s suggests %s", (typed, meant) => {
  expect(runTwig(`(gfx/fill "${typed}")`).report()).toContain(`did you mean "${meant}"?`);
});

test("`gfx/hsb` agrees with the textbook's six sectors, to the nearest whole channel", () => {
  const { output } = runTwig(
    `(times 300 (fn (i) (print (json/write (gfx/hsb (- (* i 7) 900) (% (* i 13) 101) (% (* i 29) 101))))))`,
  );
  expect(output).toHaveLength(300);
  for (const [i, line] of output.entries()) {
    const [sector, s, v] = [((i * 7 + 180) % 360) / 60, ((i * 13) % 101) / 100, ((i * 29) % 101) * 2.55];
    const [p, q, t] = [v * (1 - s), v * (1 - s * (sector % 1)), v * (1 - s * (1 - (sector % 1)))];
    const exact = [
      [v, t, p],
      [q, v, p],
      [p, v, t],
      [p, q, v],
      [t, p, v],
      [v, p, q],
    ][Math.floor(sector)];
    const errors = exact.map((channel, index) => Math.abs(channel - JSON.parse(line)[index]));
    expect(Math.max(...errors)).toBeLessThan(0.500001);
  }
});

test.each([
  ["(gfx/hsb -120 200 900 7)", "0 0 255 1"],
  ["(gfx/hsb 0 -5 50)", "128 128 128 1"],
  ['(gfx/mix "#00000000" (list 10 20 30) 0.25)', "2.5 5 7.5 0.25"],
  ['(gfx/mix "red" "blue" 9)', "0 0 255 1"],
  ['(gfx/mix "red" "blue" -9)', "255 0 0 1"],
])("%s is %s", (source, channels) => {
  expect(valueOf(source)).toBe(`(list ${channels})`);
});
