// How time grows with the data, and whether memory grows with time.

import { expectSame, twig, withPage } from "../harness.js";
import { ms, row, table, times, verdict } from "../report.js";
import { GROWTH, SOURCES } from "../workloads/growth.js";

const FRAMES_IN_TEN_MINUTES = 36_000;

export async function growth(context) {
  table("Ten times the data", ["Operation", "Size", "At that size", "At ten times", "Ratio"]);
  const ratios = [];
  const measure = async (name, n, contender) => {
    const [small, large] = await withPage(context, (page) => page.race([contender(n), contender(10 * n)], 5));
    row([name, n.toLocaleString("en"), ms(small.ms), ms(large.ms), times(large.ms / small.ms)]);
    ratios.push(large.ms / small.ms);
    return large.result;
  };
  for (const [name, n, source] of GROWTH.filter(([title]) => context.wants(title))) {
    expectSame(name, await measure(name, n, (size) => twig(source, size)), 10 * n);
  }
  for (const [name, n, write] of SOURCES.filter(([title]) => context.wants(title))) {
    await measure(name, n, (size) => ["compiler", { source: write(size) }]);
  }
  verdict("at most 15× the time", Math.max(...ratios) <= 15);
}

export async function memory(context) {
  table("The heap, after a garbage collection", ["Program", "After a tenth", "At the end"]);
  const calls =
    "(let count (ref/new 0)) (let ping (fn (i) (ref/set count i) (pong (+ i 1)))) (let pong (fn (i) (ping (+ i 1)))) (ping 0)";
  const callsMade = "window.running.loaded.bindings().find(([name]) => name === 'count')[1]?.value";
  const grown = [
    await watch(context, "100,000,000 tail calls", { source: calls }, callsMade, 1e8),
    await watch(
      context,
      "Ten minutes of Pong, unpainted",
      { path: "/system/games/01-pong.tw" },
      "window.framesRun",
      FRAMES_IN_TEN_MINUTES,
    ),
  ];
  verdict("flat, which is taken as under 1 MB of growth", Math.max(...grown) < 1e6);
}

function watch(context, name, program, progress, end) {
  return withPage(context, async (bench) => {
    await bench.time(["background", program]);
    const sizes = [];
    for (const goal of [end / 10, end]) {
      await bench.page.waitForFunction(`${progress} >= ${goal}`, null, { timeout: 0 });
      sizes.push(await bench.heapBytes());
    }
    row([name, ...sizes.map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`)]);
    return sizes[1] - sizes[0];
  });
}
