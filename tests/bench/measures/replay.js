// Time travel in Pong: what recording costs, and how long going back takes.

import { expectSame, withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";

const path = "/system/games/01-pong.tw";
const MINUTE = 60 * 60;

export async function replay(context) {
  table("Time travel in Pong", ["What", "Time"]);
  const frames = 1000;
  const [recorded, plain] = await withPage(context, (page) =>
    page.race([true, false].map((isRecorded) => ["frames", { path, frames, isRecorded }])),
  );
  expectSame("recorded Pong", recorded.result, plain.result);
  const added = recorded.ms / plain.ms - 1;
  const micro = ({ ms: total }) => `${((1000 * total) / frames).toFixed(0)} µs`;
  row([
    "A painted frame, recorded and not",
    `${micro(recorded)} and ${micro(plain)}: ${(100 * added).toFixed(1)}% more`,
  ]);

  const back = await rewind(context, "One frame back after a minute", { frames: MINUTE });
  const again = await rewind(context, "Replaying ten minutes after an edit", {
    frames: 10 * MINUTE,
    isEdited: true,
  });
  verdict("at most 5%, 100 ms and 2,000 ms", added <= 0.05 && back <= 100 && again <= 2000);
}

function rewind(context, name, how) {
  return withPage(context, async (page) => {
    const [best] = await page.race([["rewind", { path, ...how }]], 3);
    expectSame(name, await page.page.evaluate(() => window.checkRewind()), true);
    row([name, ms(best.ms)]);
    return best.ms;
  });
}
