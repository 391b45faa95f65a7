import { expect, test } from "bun:test";
import { addFrame, moveFrame, removeFrame, setGrids } from "../../src/art/paint/frames.ts";
import { turn } from "../../src/art/paint/grid.ts";
import { applied, artworkOf } from "./read.ts";

const sprite = (frames) =>
  `(let idle (list "ab"))\n(let s (sprite/new (rec/new "a" "red" "b" "blue")${frames}))`;
const edited = (frames, makeEdits) => applied(sprite(frames), makeEdits(artworkOf(sprite(frames))));

test.each([
  [' (list "a" "b")', ' (list "a" "b") (list "a" "b")'],
  ['\n  (list "a"\n        "b") ; one\n', '\n  (list "a"\n        "b") ; one\n  (list "a"\n        "b")\n'],
  ["\n  idle", '\n  idle\n  (list\n    "ab")'],
])("a copy of the frame %j is laid out like it", (before, after) => {
  expect(edited(before, (art) => addFrame(art, 0, art.frames[0].grid))).toBe(sprite(after));
});

test("a moved frame takes its own comments with it, and a name stays apart from its neighbours", () => {
  expect(edited(' idle(list ; b\n "b") idle', (art) => moveFrame(art, 1, 2))).toBe(
    sprite(' idle idle (list ; b\n "b")'),
  );
});

test("removing the largest frame leaves the sprite its size", () => {
  expect(edited(' (list "aa" "aa") (list "b")', (art) => removeFrame(art, 0))).toBe(
    sprite(' (list "b." "..")'),
  );
});

test("a frame that is named twice is turned once", () => {
  expect(edited(" idle idle", (art) => setGrids(art, turn))).toBe(
    sprite(" idle idle").replace('"ab"', '"a" "b"'),
  );
});
