// Twig against plain JavaScript.

import { expectSame, twig, withPage } from "../harness.js";
import { geometricMean, ms, row, table, verdict } from "../report.js";
import { CALLS, TAIL_CALLS } from "../workloads/calls.js";
import { DATA, DICTIONARY } from "../workloads/data.js";
import { PIXEL_GAME } from "../workloads/pixel-game.js";
import { PLASMA_OF_HUES, PLASMA_OF_LISTS } from "../workloads/plasma.js";
import { RECTANGLES } from "../workloads/rectangles.js";
import { SPRITES, TURNING_SPRITES } from "../workloads/sprites.js";
import { tileMap } from "../workloads/tile-map.js";

const GROUPS = [
  { title: "Calls, closures and arithmetic", workloads: CALLS, mean: 1.4, worst: 2.5 },
  { title: "Tail calls, against a trampoline", workloads: TAIL_CALLS, mean: 1, worst: 1 },
  { title: "Lists, small records and strings", workloads: DATA, mean: 1.2, worst: 2 },
  { title: "A record as a dictionary", workloads: DICTIONARY, mean: 0.5, worst: 0.5 },
];

export async function speed(context) {
  for (const { title, workloads, mean, worst } of GROUPS) {
    const chosen = workloads.filter(({ name }) => context.wants(name));
    if (chosen.length === 0) continue;
    table(title, ["Workload", "Twig", "JavaScript", "Ratio"]);
    const ratios = [];
    for (const workload of chosen) {
      const { name, n } = workload;
      const twin = ["js", { source: workload.js.toString(), n }];
      const { ratio } = await compare(context, name, twig(workload.twig, n), twin);
      ratios.push(ratio);
    }
    if (ratios.length > 1) row(["Geometric mean", "", "", geometricMean(ratios).toFixed(2) + "×"]);
    verdict(
      `a mean of at most ${mean}×, and none over ${worst}×`,
      geometricMean(ratios) <= mean && Math.max(...ratios) <= worst,
    );
  }
  if (context.wants("rectangles")) {
    const { ratio } = await compareDrawing(context, "10,000 moving rectangles", RECTANGLES);
    verdict("at most 2×", ratio <= 2);
  }
  if (context.wants("sprites")) {
    const { each } = await compareDrawing(context, "2,000 moving sprites of 16×16", SPRITES);
    // By the clock, as in Firefox, no frame can take less than the screen's 16.7 ms.
    verdict("within a 60 Hz frame", Math.round(each) <= 17);
  }
  if (context.wants("turning sprites")) {
    const { ratio } = await compareDrawing(context, "2,000 turning sprites of 16×16", TURNING_SPRITES);
    verdict("at most 1.2×", ratio <= 1.2);
  }
  if (context.wants("pixel game")) {
    const { ratio } = await compareDrawing(context, "Pixel mode: a map and 500 sprites", PIXEL_GAME);
    verdict("at most 1.2×", ratio <= 1.2);
  }
  if (context.wants("plasma")) {
    const lists = await compareDrawing(context, "A 320×240 plasma, from `list`", PLASMA_OF_LISTS);
    const hues = await compareDrawing(context, "A 320×240 plasma, from `gfx/hsb`", PLASMA_OF_HUES);
    const source = PLASMA_OF_LISTS.twig.replace("(gfx/size 320 240)", '(gfx/size 320 240 "pixel")');
    const pixel = await compareDrawing(context, "The first, in pixel mode", {
      ...PLASMA_OF_LISTS,
      twig: source,
    });
    verdict("at most 1.5×", Math.max(lists.ratio, hues.ratio, pixel.ratio) <= 1.5);
  }
  if (context.wants("large map")) {
    table("A tile map, for each frame", ["Workload", "1,000×1,000", "40×30", "Ratio"]);
    const frames = 60;
    const ratios = [];
    for (const mode of ["smooth", "pixel"]) {
      const [large, small] = [tileMap(1000, 1000), tileMap(40, 30)].map((map) => [
        "twig",
        { source: `(gfx/size 640 480 "${mode}") ${map}`, frames },
      ]);
      const name = `One \`tiles/set\` and \`tiles/draw\`, ${mode}`;
      ratios.push((await compare(context, name, large, small, frames)).ratio);
    }
    verdict("at most 1.5×", Math.max(...ratios) <= 1.5);
  }
}

function compareDrawing(context, name, { frames, twig: source, js }) {
  table("Drawing, for each frame", ["Workload", "Twig", "JavaScript", "Ratio"]);
  return compare(
    context,
    name,
    ["twig", { source, frames }],
    ["canvas", { source: String(js), frames }],
    frames,
  );
}

async function compare(context, name, first, second, repeats = 1) {
  const [ours, theirs] = await withPage(context, (page) => page.race([first, second]));
  expectSame(name, ours.result, theirs.result);
  row([name, ms(ours.ms / repeats), ms(theirs.ms / repeats), `${(ours.ms / theirs.ms).toFixed(2)}×`]);
  return { ratio: ours.ms / theirs.ms, each: ours.ms / repeats };
}
