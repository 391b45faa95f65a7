// The programs that slips are put into. Each is one file, with the entry that includes it and the files around it.

import { readdirSync, readFileSync } from "node:fs";
import { check, SYSTEM } from "./slips.ts";

/** Every file of the program, apart from the bundled helpers. */
function filesOf(entry, files) {
  const { sources } = check({ entry, path: entry, files }, files[entry]).script;
  return [...sources]
    .filter(([path]) => !path.startsWith("/system/games/lib/"))
    .map(([path, text]) => ({ entry, path, text, files }));
}

/** They are measured as forks, because an included file under /system gets no warnings. */
const FORKS = Object.fromEntries(
  Object.entries(SYSTEM).map(([path, text]) => [path.replace("/system/", "/workspace/"), text]),
);
const bundled = (...names) => names.flatMap((name) => filesOf(`/workspace/${name}.tw`, FORKS));

/** The programs in a folder: each of its own files, and the main.tw of each folder inside it. */
export function programsIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".tw"),
  );
  const files = Object.fromEntries(
    names
      .toSorted((a, b) => a.localeCompare(b))
      .map((name) => [`/workspace/${name}`, readFileSync(`${folder}/${name}`, "utf8")]),
  );
  return Object.keys(files)
    .filter((path) => /^\/workspace\/([^/]+|[^/]+\/main\.tw)$/.test(path))
    .flatMap((entry) => filesOf(entry, files));
}

export const GAMES = bundled(
  "games/01-pong",
  "games/02-snake",
  "games/03-platformer",
  "games/04-dungeon/main",
  "templates/arcade/main",
  "templates/maze/main",
);

/** Written apart from the bundled programs, in other styles. */
export const OTHERS = programsIn(`${import.meta.dir}/programs`);
