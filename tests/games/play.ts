// Two ways to test a shipped game: call its functions with made-up values, or play it frame by frame.
// The game always runs from /workspace, as a fork of it does.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NO_INPUT } from "../../src/host/host.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";

export const RATES = [30, 60, 144];

const read = (path) => readFileSync(join(import.meta.dir, "../../system/games", path), "utf8");

const files = Object.fromEntries(
  readdirSync(join(import.meta.dir, "../../system/games/lib")).map((name) => [
    `/system/games/lib/${name}`,
    read(`lib/${name}`),
  ]),
);

/** A file's text, with other values for some of its numbers, as in `{ "paddle-height": 160 }`. */
export function sourceOf(path, changes = {}) {
  let source = read(path);
  for (const [name, value] of Object.entries(changes)) {
    const binding = new RegExp(`^\\(let ${name} [\\d.]+\\)`, "m");
    if (!binding.test(source)) throw new Error(`${path} has no number called ${name}`);
    source = source.replace(binding, `(let ${name} ${toTwig(value)})`);
  }
  return source;
}

function toTwig(value) {
  if (value === null) return "nil";
  if (Array.isArray(value)) return `(list ${value.map(toTwig).join(" ")})`;
  if (typeof value === "object") return `(rec/new ${Object.entries(value).flat().map(toTwig).join(" ")})`;
  return JSON.stringify(value);
}

/** The value of a Twig expression that follows `source` and sees the `given` values by their names. */
export function ask(source, expression, given = {}, seed = 0) {
  const bindings = Object.entries(given).map(([name, value]) => `(let ${name} ${toTwig(value)})`);
  const question = `(print (json/write (do ${bindings.join(" ")} ${expression})))`;
  const result = runTwig(`${source}\n${question}`, { files, seed });
  if (result.diagnostics.length > 0) throw new Error(result.report());
  return JSON.parse(result.output[0]);
}

/** A key is its name, or `{ name, place }` where the layout matters. */
function toKey(key) {
  if (typeof key !== "string") return key;
  return { name: key, place: key.length === 1 ? `Key${key.toUpperCase()}` : key };
}

/** Starts a game on a screen of `hz` frames a second, and shows its first frame. `saved` is its workspace. */
export function play(source, { hz = 60, seed = 0, saved = {} } = {}) {
  const result = startTwig(source, { files: { ...files, ...saved }, seed });
  const { host } = result;
  host.frameLength = 1000 / hz;
  const game = {
    host,
    hud: () => host.hud,
    picture: () => host.paintings.at(-1),
    texts: () => game.picture().flatMap(([name, text]) => (name === "text" ? [text] : [])),
    /** One frame. A tapped key is up again before the frame looks. The rest is as in `Input`. */
    frame({ hold = [], tap = [], ...rest } = {}) {
      host.input = { ...NO_INPUT, ...rest, keysDown: hold.map(toKey), keysPressed: tap.map(toKey) };
      host.paintings.length = 0;
      host.runUntil(() => result.outcome || host.paintings.length > 0);
      if (result.diagnostics.length > 0) throw new Error(result.report());
      return game;
    },
    wait(ms, keys) {
      for (let left = Math.round(ms / host.frameLength); left > 0; left--) game.frame(keys);
      return game;
    },
    /** The next frame comes `ms` late. */
    stall(ms) {
      host.frameTime += ms;
      return game;
    },
  };
  return game.frame();
}
