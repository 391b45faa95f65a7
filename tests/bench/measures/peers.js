// Twig against other languages that run in a page. None of them can be stopped, apart from BiwaScheme.

import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expectSame, twig, withPage } from "../harness.js";
import { geometricMean, row, table, times, verdict } from "../report.js";
import { CALLS } from "../workloads/calls.js";
import { DATA } from "../workloads/data.js";
import { PEER_PROGRAMS } from "../workloads/peers.js";

const FOLDER = fileURLToPath(new URL("..", import.meta.url));
const PEERS = [
  { name: "Scittle", language: "clojure", size: "n", script: "scittle/dist/scittle.js" },
  {
    name: "wasmoon",
    language: "lua",
    size: "n",
    script: "wasmoon/dist/index.js",
    binary: "wasmoon/dist/glue.wasm",
  },
  { name: "Fengari", language: "lua", size: "small", script: "fengari-web/dist/fengari-web.js" },
  { name: "BiwaScheme", language: "scheme", size: "small", script: "biwascheme/release/biwascheme.js" },
];

export async function peers(context) {
  if (!existsSync(`${FOLDER}/node_modules`))
    execSync("npm ci --ignore-scripts", { cwd: FOLDER, stdio: "pipe" });
  table("Each peer's time, as a multiple of Twig's", ["Workload", ...PEERS.map(({ name }) => name)]);
  const rows = [];
  for (const workload of [...CALLS, ...DATA].filter(
    ({ name }) => name in PEER_PROGRAMS && context.wants(name),
  )) {
    const ratios = [];
    for (const peer of PEERS) ratios.push(await withPage(context, (page) => compare(page, workload, peer)));
    row([workload.name, ...ratios.map(times)]);
    rows.push(ratios);
  }
  const means = PEERS.map((_, column) => geometricMean(rows.map((ratios) => ratios[column])));
  row(["Geometric mean", ...means.map(times)]);
  verdict(
    "faster than each in the mean, and never over 10% slower",
    Math.min(...means) > 1 && Math.min(...rows.flat()) >= 1 / 1.1,
  );
}

async function compare(bench, workload, { name, language, size, script, binary }) {
  await bench.page.addScriptTag({ path: `${FOLDER}/node_modules/${script}` });
  if (binary) {
    const address = `data:application/octet-stream;base64,${readFileSync(`${FOLDER}/node_modules/${binary}`, "base64")}`;
    await bench.page.evaluate((given) => void (window.luaBinary = given), address);
  }
  const programs = PEER_PROGRAMS[workload.name];
  const n = programs[size];
  const [ours, theirs] = await bench.race(
    [twig(workload.twig, n), [name, { source: programs[language], n }]],
    size === "n" ? 5 : 2,
  );
  expectSame(`${workload.name} in ${name}`, theirs.result, ours.result);
  return theirs.ms / ours.ms;
}
