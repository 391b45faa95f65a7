// What a tune hands to the host. tests/programs/sound.cases has what a program can see of one.

import { expect, test } from "bun:test";
import { runTwig, startTwig } from "../support/run-twig.ts";

const THEME = `(let theme (fn () (tune/new 150
  (tune/track "pulse" 7 "A4 -" "fade" 300 "attack" -5 "vibrato" nil)
  (tune/track "noise" 0.3 "."))))`;

test("each track has its notes, wave and options, brought within range", () => {
  expect(runTwig(`${THEME} (sound/play (theme))`).host.sounds).toEqual([
    { notes: [{ hz: 440, ms: 200, endHz: 440 }], wave: "pulse", volume: 1, fade: 300, attack: 0 },
    { notes: [{ hz: 0, ms: 100, endHz: 0 }], wave: "noise", volume: 0.3 },
  ]);
});

test("a tune that was built by hand plays, at the tempo that it was changed to", () => {
  const source = `(let track (rec/new "steps" "A4" "volume" 1 "wave" "saw" "fade" nil "name" "bass"))
    (sound/play (rec/set (rec/new "tracks" (list track) "bpm" 150) "bpm" 75))`;
  expect(runTwig(source).host.sounds).toEqual([
    { notes: [{ hz: 440, ms: 200, endHz: 440 }], wave: "saw", volume: 1 },
  ]);
});

test.each([2, 2000])("an equal tune reaches the host as the same array, in bursts of %d", (burst) => {
  const source = `${THEME} (sound/music (theme)) (sound/music (theme)) (sound/music (rec/set (theme) "bpm" 75))`;
  const started = startTwig(source, { burst });
  const calls = [];
  started.host.playMusic = (tracks) => calls.push(tracks);
  started.host.runUntil(() => started.outcome);
  expect(calls[1]).toBe(calls[0]);
  expect(calls[2][0].notes[0].ms).toBe(400);
});

test.each(['"C4 "', '"- "'])("long steps of %s can be stopped", (word) => {
  const steps = `(let steps (str/repeat ${word} 20000)) (print "made")`;
  const source = `${steps} (sound/play (tune/new 120 (tune/track "sine" 1 steps)))`;
  expect(runTwig(source).host.sounds).toHaveLength(1);
  const { output, host } = runTwig(source, { maxSteps: 100_000 });
  expect([output, host.sounds]).toEqual([["made"], []]);
});
