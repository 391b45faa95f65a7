import { expect, test } from "bun:test";
import { envelopeOf } from "../../src/host/sound/envelope.ts";
import { seededRandom } from "../../src/runtime/random.ts";

test.each([
  ["a plain note", {}, 1, "0:0 4:1 985:1 1000:0"],
  ["a very short note", {}, 0.006, "0:0 2:1 3:1 6:0"],
  ["an attack and then a fade", { attack: 100, fade: 200 }, 1, "0:0 100:1 300:0 985:0 1000:0"],
  ["a note that ends in its fade", { attack: 100, fade: 200 }, 0.215, "0:0 100:1 200:0.5 215:0"],
  ["a note that ends in its attack", { attack: 400 }, 0.115, "0:0 100:0.25 115:0"],
  ["an attack and a fade of 0", { attack: 0, fade: 0 }, 1, "0:0 4:1 8:0 985:0 1000:0"],
])("%s", (_, track, seconds, corners) => {
  const shown = envelopeOf(track, seconds).map(
    ([time, level]) => `${Math.round(time * 1000)}:${Number(level.toFixed(3))}`,
  );
  expect(shown.join(" ")).toBe(corners);
});

test("whatever the options, the corners are in order and within full level", () => {
  const random = seededRandom(1);
  const anyMs = () => [0, 1e308, 10 ** (random() * 6 - 2)][Math.floor(random() * 3)];
  for (let round = 0; round < 500; round++) {
    const corners = envelopeOf({ attack: anyMs(), fade: anyMs() }, 0.002 + random() ** 4);
    const isSound = ([time, level], at) =>
      level >= 0 && level <= 1 && (at === 0 || time > corners[at - 1][0]);
    expect(corners.every(isSound)).toBe(true);
  }
});
