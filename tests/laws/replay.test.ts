import { expect } from "bun:test";
import fc from "fast-check";
import { NO_INPUT } from "../../src/host/host.ts";
import { readRecording, writeRecording } from "../../src/replay/recording/recording-file.ts";
import { FILES } from "../docs/shipped.ts";
import { key, openSession } from "../replay/open-session.ts";
import { law } from "./law.ts";

const keys = fc.subarray(["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "KeyW", "KeyS", "r"], {
  maxLength: 3,
});
const stretch = fc.record({
  down: keys,
  pressed: keys,
  frames: fc.integer({ min: 1, max: 25 }),
  frameLength: fc.double({ min: 4, max: 150, noNaN: true }),
});
const game = fc.record({
  seed: fc.integer(),
  stretches: fc.array(stretch, { minLength: 10, maxLength: 30 }),
  visits: fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
  burst: fc.constantFrom(7, undefined),
});

/** The hud, and the commands of the last frame that was painted. */
function shown({ hud, paintings }) {
  const commands = paintings.at(-1);
  return [hud, commands.slice(commands.findLastIndex(([name]) => name === "reset"))];
}

for (const name of ["01-pong.tw", "02-snake.tw"]) {
  const source = FILES[`/system/games/${name}`];
  law(
    `a replay of ${name} shows what live play did, also from a saved file`,
    12,
    game,
    ({ seed, stretches, visits, burst }) => {
      const live = openSession(source, { files: FILES, seed });
      const frames = [];
      for (const { down, pressed, frames: count, frameLength } of stretches) {
        live.host.frameLength = frameLength;
        for (let frame = 0; frame < count; frame++) {
          live.play(1, {
            ...NO_INPUT,
            keysDown: down.map(key),
            keysPressed: frame === 0 ? pressed.map(key) : [],
          });
          frames.push(shown(live.host));
        }
      }
      for (const frame of visits.map((visit) => visit % frames.length)) {
        live.seek(frame);
        expect(shown(live.host)).toEqual(frames[frame]);
      }

      const { recording } = readRecording(writeRecording({ program: name, recording: live.recording }));
      const again = openSession(source, { files: FILES, recording, target: frames.length, burst });
      again.play(0);
      expect([shown(again.host), again.events, live.events]).toEqual([frames.at(-1), [], []]);
    },
  );
}
