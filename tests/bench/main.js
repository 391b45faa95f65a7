// `npm run bench -- [measure…] [--only WORD] [--firefox]`. With no measure named, it takes them all. It runs under Node.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium, firefox } from "@playwright/test";
import { CHROMIUM, FIREFOX } from "../../e2e/browsers.js";
import { ROOT } from "../../src/build/locations.js";
import { buildPage } from "./harness.js";
import { design } from "./measures/design.js";
import { editGrowth, editing } from "./measures/editing.js";
import { growth, memory } from "./measures/growth.js";
import { inspect } from "./measures/inspect.js";
import { peers } from "./measures/peers.js";
import { longGame } from "./measures/long-game.js";
import { replay } from "./measures/replay.js";
import { speed } from "./measures/speed.js";
import { stalls } from "./measures/stalls.js";
import { startup } from "./measures/startup.js";
import { typing } from "./measures/typing.js";
import { why } from "./measures/why.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, firefox: { type: "boolean" } },
});
/** This measure runs the compiler's TypeScript directly, so it needs Bun. */
const slips = () =>
  execFileSync(join(ROOT, "node_modules/.bin/bun"), ["tests/bench/slips/main.ts", values.only ?? ""], {
    cwd: ROOT,
    stdio: "inherit",
  });
// The others need Chromium's tracing and heap figures.
const measures = values.firefox
  ? { speed }
  : {
      speed,
      peers,
      growth,
      memory,
      stalls,
      startup,
      typing,
      editing,
      "edit-growth": editGrowth,
      design,
      replay,
      "long-game": longGame,
      inspect,
      why,
      slips,
    };
const unknown = positionals.find((name) => !(name in measures));
if (unknown)
  throw new Error(`There is no measure "${unknown}". Choose from: ${Object.keys(measures).join(", ")}.`);

const browser = await (values.firefox ? firefox.launch(FIREFOX) : chromium.launch(CHROMIUM));
const { folder, url } = buildPage();
try {
  console.log(
    `${browser.browserType().name()} ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`,
  );
  const wants = (name) => new RegExp(values.only ?? "").test(name);
  for (const name of positionals.length > 0 ? positionals : Object.keys(measures))
    await measures[name]({ browser, url, wants });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
