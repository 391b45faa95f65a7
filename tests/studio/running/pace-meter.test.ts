import { expect, test } from "bun:test";
import { PaceMeter } from "../../../src/studio/running/pace-meter.ts";

test("gives the rate and the mean work twice a second, each reading from its own frames", () => {
  const meter = new PaceMeter();
  const readings = Array.from({ length: 51 }, (_, frame) =>
    meter.countFrame(frame * 20, frame <= 25 ? 2 : 6),
  );
  expect(readings.filter(Boolean)).toEqual([
    { framesPerSecond: 50, workMs: 2 },
    { framesPerSecond: 50, workMs: 6 },
  ]);
});
