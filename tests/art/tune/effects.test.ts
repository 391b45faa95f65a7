import { expect, test } from "bun:test";
import { blankTrack, writeTune } from "../../../src/art/tune/edit-tune.ts";
import { EFFECT_NAMES, makeEffect, replaceWithEffect, soundOfEffect } from "../../../src/art/tune/effects.ts";
import { problemOf, readTune, soundOf } from "../../../src/art/tune/read.ts";
import { secondsOf } from "../../../src/host/sound/voice.ts";
import { seededRandom } from "../../../src/runtime/random.ts";
import { applied, assetOf } from "../read.ts";

test.each(EFFECT_NAMES)("each %s is another short tune, and is written as it is heard", (name) => {
  const random = seededRandom(1);
  const texts = new Set();
  let text = writeTune("t", 120, blankTrack(0));
  for (let press = 0; press < 30; press++) {
    const effect = makeEffect(name, random);
    texts.add((text = applied(text, replaceWithEffect(readTune(assetOf(text)), effect))));
    const tune = readTune(assetOf(text));
    const sound = soundOf(tune.tracks[0], tune.bpm.value);
    expect(problemOf(tune)).toBeUndefined();
    expect({ attack: 0, vibrato: 0, ...sound }).toEqual(soundOfEffect(effect));
    expect(secondsOf(sound)).toBeWithin(0.09, 1.2);
  }
  expect(texts.size).toBe(30);
});

test("an effect never takes the place of music, or of something with a name", () => {
  for (const text of [
    '(let t (tune/new 120 (tune/track "sine" 1 "C4")))',
    '(let loud 1) (let t (tune/new 400 (tune/track "sine" loud "C4")))',
  ])
    expect(replaceWithEffect(readTune(assetOf(text)), makeEffect("Coin", seededRandom(1)))).toBeUndefined();
});
