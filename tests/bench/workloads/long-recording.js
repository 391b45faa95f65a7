// Prints a recording of ten minutes in the platformer, in which the hero runs right and left and jumps. It needs Bun.

import { NO_INPUT } from "../../../src/host/host.ts";
import { writeRecording } from "../../../src/replay/recording/recording-file.ts";
import { Recording } from "../../../src/replay/recording/recording.ts";

const recording = new Recording(1);
for (let frame = 0; frame < 10 * 60 * 60; frame++) {
  const t = (frame * 1000) / 60;
  const keysDown = [frame % 600 < 400 ? "ArrowRight" : "ArrowLeft", ...(frame % 50 < 20 ? ["z"] : [])];
  recording.addFrame({
    t,
    now: t,
    input: { ...NO_INPUT, keysDown, keysPressed: frame % 50 === 0 ? ["z"] : [] },
  });
}
await Bun.write(Bun.stdout, writeRecording({ program: "/system/games/03-platformer.tw", recording }));
