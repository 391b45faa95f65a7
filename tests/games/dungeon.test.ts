import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FILES } from "../docs/shipped.ts";
import { runTwig, testResultsOf } from "../support/run-twig.ts";
import { play } from "./play.ts";

const FOLDER = "/system/games/04-dungeon/";
const OWN = Object.fromEntries(
  Object.entries(FILES)
    .filter(([path]) => path.startsWith(FOLDER))
    .map(([path, text]) => [path.replace(FOLDER, "/workspace/"), text]),
);
const BEST = "/workspace/saves/best.txt";
const SEED = 1;

/** The keys of each step of a whole quest, as dungeon-player.tw chooses them. */
function planQuest() {
  const player = readFileSync(join(import.meta.dir, "dungeon-player.tw"), "utf8");
  const { output, report } = runTwig(player, { files: FILES, seed: SEED });
  expect(report()).toBe("");
  return output.map((line) => {
    const [x, y, act] = line.split(" ").map(Number);
    const hold = [["ArrowLeft", "", "ArrowRight"][x + 1], ["ArrowUp", "", "ArrowDown"][y + 1]];
    return { hold: hold.filter(Boolean), tap: act ? ["z"] : [] };
  });
}

test("the dungeon passes the tests beside it", () => {
  const ran = runTwig(OWN["/workspace/rules_test.tw"], { files: { ...FILES, ...OWN } });
  expect(ran.report()).toBe("");
  const results = testResultsOf(ran);
  expect(results).toHaveLength(5);
  expect(results.filter(({ error }) => error)).toEqual([]);
});

test("keys alone play it from the title to the ending, and the time is the next title's best", () => {
  // The top level paints once, as it sets the canvas's size.
  const start = (saved) =>
    play(OWN["/workspace/main.tw"], { seed: SEED, saved: { ...OWN, ...saved } }).frame();
  const game = start({});
  expect(game.hud()).toBe("THE LAST EMBER. Press Z");
  const huds = planQuest().map((keys) => game.frame(keys).hud());
  const story = [/^Meow/, /KEYS: 1/, /KEYS: 2/, /^Psst/, /^You found it/, /^Warm paws/, /^HOME AND WARM/];
  const steps = story.map((line) => huds.findIndex((hud) => line.test(hud)));
  expect(steps).not.toContain(-1);
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));

  const [time] = /\d+:\d\d$/.exec(game.hud());
  expect(game.frame({ tap: ["z"] }).hud()).toMatch(/^HOME AND WARM/);
  for (let step = 0; step < 60; step++) game.frame();
  expect(game.frame({ tap: ["z"] }).hud()).toBe("THE LAST EMBER. Press Z");
  expect(start({ [BEST]: game.host.readText(BEST) }).texts()).toContain(`Best ${time}`);
}, 120_000);
