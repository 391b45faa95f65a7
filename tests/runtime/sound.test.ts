// What `sound/` hands to the host.

import { expect, test } from "bun:test";
import { runTwig, startTwig } from "../support/run-twig.ts";

const note = (hz, ms, endHz = hz) => ({ hz, ms, endHz });

test.each([
  ["(sound/tone 440 100)", [note(440, 100)], "square", 0.5],
  ['(sound/tone -1 -2 "saw" 7)', [note(0, 0)], "saw", 1],
  ["(sound/noise 80 -1)", [note(1, 80)], "hiss", 0],
  ['(sound/tone "A3" 10 "noise")', [note(220, 10)], "noise", 0.5],
  [
    '(sound/play (list (list "A4" 1) (list "A5" 2 "A3")) "pulse")',
    [note(440, 1), note(880, 2, 220)],
    "pulse",
    0.5,
  ],
  [
    '(sound/play (list (list 1 2) (list 0 3) (list 4 5 6)) "sine" 0.2)',
    [note(1, 2), note(0, 3), note(4, 5, 6)],
    "sine",
    0.2,
  ],
])("%s", (source, notes, wave, volume) => {
  expect(runTwig(source).host.sounds).toEqual([{ notes, wave, volume }]);
});

/** Each argument that the host's playMusic gets. */
function musicOf(source, options = {}) {
  const started = startTwig(source, options);
  const calls = [];
  started.host.playMusic = (tracks) => calls.push(tracks);
  started.host.runUntil(() => started.outcome);
  return calls;
}

test("music is a list of tracks, and nil stops it", () => {
  const source = `(sound/music (list (list (list (list 1 2)) "saw" 0.1) (list (list)))) (sound/music nil)`;
  expect(musicOf(source)).toEqual([
    [
      { notes: [note(1, 2)], wave: "saw", volume: 0.1 },
      { notes: [], wave: "square", volume: 0.5 },
    ],
    null,
  ]);
});

test.each([2, 2000])("equal tracks reach the host as the same array, in bursts of %d", (burst) => {
  const [first, second, third] = musicOf(
    `(list/each (list 1 1 2) (fn (hz) (sound/music (list (list (list (list 9 9) (list hz 2)) "saw" 1)))))`,
    { burst },
  );
  expect(second).toBe(first);
  expect(third[0].notes[1].hz).toBe(2);
});

test("a long list of notes is read across many bursts", () => {
  const source = "(sound/play (list/repeat (list 440 10) 200000))";
  expect(runTwig(source).host.sounds[0].notes).toHaveLength(200_000);
  expect(runTwig(source, { maxSteps: 300_000 }).host.sounds).toEqual([]);
});

test.each([
  ['(sound/tone 1 2 "sawtooth")', '"pulse" or "noise" as its 3rd argument'],
  ['(sound/play (list) "hiss")', '"pulse" or "noise" as its 2nd argument'],
  ['(sound/tone 1 2 "plse")', 'did you mean "pulse"?'],
  ['(sound/tone "H2" 2)', 'name as its 1st argument, but got the string "H2"'],
  ['(sound/play (list (list 1 2 "C9")))', "an octave from 0 to 8"],
  ['(sound/play (list (list 1 "C4")))', "the 1st is"],
  ["(sound/play (list 440 200))", "even a single note needs a list around it"],
  ["(sound/play (list (list 1 2) (list 1 (* 1e308 10))))", "finite numbers, but the 2nd is"],
  ["(sound/music false)", "a list of tracks, or nil,"],
  ["(sound/music (list (list 440 200)))", "`(list notes wave volume)`, but the 1st track is"],
  ['(sound/music (list (list (list) "banjo" 1)))', 'that of the 1st track is the string "banjo"'],
  ['(sound/music (list (list (list) "saw" nil)))', "each volume to be a finite number"],
  ['(sound/music (list (list (list)) (list (list "a") "saw" 1)))', "the 1st of the 2nd track is"],
])("%s is an error", (source, message) => {
  const { report, host } = runTwig(source);
  expect(report()).toContain(message);
  expect([host.sounds, host.music]).toEqual([[], null]);
});
