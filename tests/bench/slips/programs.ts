// The programs that slips are put into.

import { readdirSync, readFileSync } from "node:fs";
import { SYSTEM } from "./slips.ts";

export const GAMES = ["01-pong", "02-snake", "03-platformer"]
  .map((name) => `/system/games/${name}.tw`)
  .map((path) => ({ path, text: SYSTEM[path] }));

/** Written apart from the bundled programs, in other styles. */
export const OTHERS = readdirSync(`${import.meta.dir}/programs`)
  .toSorted()
  .map((name) => ({
    path: `/workspace/${name}`,
    text: readFileSync(`${import.meta.dir}/programs/${name}`, "utf8"),
  }));
