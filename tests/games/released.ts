// Plays a bundled program of a release against today's helper files, with scripted input, and reports what it showed.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NO_INPUT } from "../../src/host/host.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";

const FRAMES = 600;
const GAMES = join(import.meta.dir, "../../system/games");

const helpers = Object.fromEntries(
  readdirSync(join(GAMES, "lib")).map((name) => [
    `/system/games/lib/${name}`,
    readFileSync(join(GAMES, "lib", name), "utf8"),
  ]),
);

const KEYS = ["Space", "ArrowRight", "ArrowUp", "ArrowRight", "ArrowDown", "ArrowLeft", "Enter"];

/** Holds each key in turn for 20 frames, while the mouse crosses the canvas and clicks. */
function inputAt(frame) {
  const name = KEYS[Math.floor(frame / 20) % KEYS.length];
  const keys = [{ name, place: name }];
  const isNew = frame % 20 === 0;
  const mouse = {
    mouseX: frame,
    mouseY: frame / 2,
    buttonsDown: frame % 100 >= 90 ? ["left"] : [],
    buttonsPressed: frame % 100 === 90 ? ["left"] : [],
  };
  return { ...NO_INPUT, ...mouse, keysDown: keys, keysPressed: isNew ? keys : [] };
}

/** `huds` maps each frame in which the hud changed to its new text. */
export function playReleased(source) {
  const result = startTwig(source, { files: helpers, seed: 1, maxFrames: FRAMES });
  const { host } = result;
  const huds = {};
  let frames = 0;
  let hud = null;
  const noteHud = () => {
    if (host.hud !== hud) huds[frames - 1] = hud = host.hud;
  };
  host.takeInput = () => {
    noteHud();
    return inputAt(frames++);
  };
  host.runUntil(() => result.outcome);
  noteHud();
  return { outcome: result.outcome, frames, output: host.output, huds };
}

/** What a file under /system/games brings to a program that includes it. */
export function namesAndIncludes(path) {
  const source = readFileSync(join(GAMES, path), "utf8");
  const { program } = runTwig(source, { files: helpers });
  return {
    names: Array.from(source.matchAll(/^\(let\s+(\S+)/gm), ([, name]) => name).sort(),
    includes: [...program.sources.keys()].filter((file) => file !== program.entry).sort(),
  };
}
