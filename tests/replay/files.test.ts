import { expect, test } from "bun:test";
import { holding, openSession } from "./open-session.ts";

const COUNTER = `
(gfx/on-frame (fn (t)
  (let next (+ (str/to-number (fs/read-text "count.txt")) 1))
  (fs/write-text "count.txt" (str next))
  (gfx/hud next)))`;
const READER = '(gfx/on-frame (fn (t) (print (fs/read-text "level.txt"))))';

test("a replay reads the files as they were, and writes to a copy", () => {
  const { host, session, recording, play, seek } = openSession(COUNTER, { files: { "count.txt": "10" } });
  play(5);
  seek(1);
  expect([host.hud, host.readText("/workspace/count.txt")]).toEqual(["12", "15"]);
  expect(recording.changes).toEqual([]);
  seek(4);
  session.play();
  play(1);
  expect([host.hud, host.readText("/workspace/count.txt"), session.view.heldFiles]).toEqual(["16", "16", []]);
});

test("after going back, a write does not replace a newer real file until the user saves it", () => {
  const { host, session, view, play, seek } = openSession(COUNTER, { files: { "count.txt": "10" } });
  const count = () => host.readText("/workspace/count.txt");
  play(5);
  seek(1);
  session.play();
  play(1);
  expect([host.hud, count(), view.heldFiles]).toEqual(["13", "15", ["/workspace/count.txt"]]);
  session.saveHeldFiles();
  expect([count(), view.heldFiles]).toEqual(["13", []]);
  play(1);
  expect([host.hud, count()]).toEqual(["14", "14"]);
});

const BEST = '(gfx/on-frame (fn (t) (when (input/key-down? "s") (fs/write-text "best.txt" (str t)))))';

test("nor does it replace a file that only the erased frames wrote, or one that is newer than an opened recording", () => {
  const first = openSession(BEST);
  first.play(3);
  first.play(1, holding("s"));
  first.seek(0);
  first.session.play();
  first.play(1, holding("s"));
  expect([first.host.readText("/workspace/best.txt"), first.view.heldFiles.length]).toEqual(["60", 1]);

  const opened = openSession(BEST, { recording: first.recording, target: 1, files: { "best.txt": "9" } });
  opened.play(0);
  opened.session.play();
  opened.play(1, holding("s"));
  expect([opened.host.readText("/workspace/best.txt"), opened.view.heldFiles.length]).toEqual(["9", 1]);
});

test("a file that changes from outside changes in the same frame of a replay", () => {
  const { host, play, seek } = openSession(READER);
  for (const text of ["a", "b"]) {
    play(1);
    host.writeText("/workspace/level.txt", text);
  }
  play(2);
  seek(2);
  expect(host.output).toEqual(["nil", "a", "b"]);
});

test("a file that the user edited is read as it is now, from the first frame", () => {
  const { host, session, play, edit } = openSession(READER, { files: { "level.txt": "a" } });
  play(2);
  host.writeText("/workspace/level.txt", "b");
  expect(["level.txt", "other.txt"].map((name) => session.view.hasRead(`/workspace/${name}`))).toEqual([
    true,
    false,
  ]);
  edit(READER, ["/workspace/level.txt"]);
  expect(host.output).toEqual(["b", "b"]);
});

test("listings and refused writes are replayed as they happened, even within one frame", () => {
  const { host, play, seek } = openSession(`
    (print (fs/list "saves"))
    (times 3 (fn (i) (print (fs/write-text "saves/a.txt" (str i)))))
    (print (fs/list "saves") (fs/read-text "saves/a.txt"))
    (gfx/on-frame (fn (t) t))`);
  const writeText = host.writeText.bind(host);
  host.writeText = (path, text) => text !== "2" && writeText(path, text);
  play(2);
  const live = [...host.output];
  expect(live).toEqual(["nil", "true", "true", "nil", '(list "a.txt") 1']);
  seek(0);
  expect(host.output).toEqual(live);
});

test("a listing that changes from outside is recorded once", () => {
  const { host, recording, play, seek } = openSession('(gfx/on-frame (fn (t) (print (fs/list "saves"))))');
  play(1);
  host.writeText("/workspace/saves/a", "");
  play(3);
  seek(1);
  expect([host.output, recording.changes.length]).toEqual([["nil", '(list "a")'], 1]);
});

test("editing a large file over and over does not fill the recording", () => {
  const { recording, play, edit } = openSession(READER, { files: { "level.txt": "x".repeat(1_000_000) } });
  play(1);
  for (let edits = 0; edits < 10; edits++) edit(READER, ["/workspace/level.txt"]);
  expect(recording.isFull).toBe(false);
});
