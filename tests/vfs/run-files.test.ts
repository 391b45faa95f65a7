import { expect, test } from "bun:test";
import { filesForRun, MAX_ITEMS, MAX_TEXT, TYPING_PAUSE_MS } from "../../src/vfs/run-files.ts";
import { RESERVE } from "../../src/vfs/stored/storage.ts";
import type { Vfs } from "../../src/vfs/vfs.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { openFiles } from "./open-files.ts";

const A = "/workspace/a";

/** Returns how many writes succeeded. */
function flood(vfs: Vfs, write: (turn: number) => [string, string]) {
  const files = filesForRun(vfs);
  let turn = 0;
  while (files.writeText(...write(turn))) turn++;
  return turn;
}

const newFiles = (turn: number): [string, string] => [`/workspace/flood/${turn}`, "x".repeat(9000)];
const growingFile = (turn: number): [string, string] => [A, "x".repeat(9000 * turn)];

test.each([newFiles, growingFile])(
  "a flood stops just short of the reserve, whoever has the rest",
  (write) => {
    const storage = new MemoryStorage({ "another page": "x".repeat(1_000_000) });
    storage.room = 3_000_000;
    const vfs = openFiles(storage);
    flood(vfs, write);
    expect(storage.room - storage.used).toBeWithin(RESERVE, RESERVE + 9100);
    vfs.writeText("/workspace/mine", "x".repeat(RESERVE - 100));
    expect(vfs.unsaved).toBeNull();
  },
);

test("a flood leaves History alone, and deleting its files makes room for the next run", () => {
  const storage = new MemoryStorage();
  storage.room = 3_000_000;
  const vfs = openFiles(storage);
  vfs.remove("/workspace/main.tw");
  flood(vfs, newFiles);
  expect(openFiles(storage).store.history.list()).toHaveLength(1);
  vfs.remove("/workspace/flood");
  expect(flood(vfs, newFiles)).toBeGreaterThan(150);
});

test("a flood of empty files ends at a number that the page can list", () => {
  expect(flood(openFiles(), (turn) => [`/workspace/${turn}`, ""])).toBeWithin(MAX_ITEMS - 10, MAX_ITEMS);
});

test.each(["is absent", "throws"])("where storage %s, writes succeed in memory, up to a limit", (how) => {
  const storage = new MemoryStorage();
  storage.failsOn = () => true;
  const vfs = openFiles(how === "throws" ? storage : null);
  expect(flood(vfs, (turn) => [`/workspace/${turn}`, "x".repeat(1_000_000)])).toBe(MAX_TEXT / 1_000_000 - 1);
  expect(vfs.readText("/workspace/0")).toHaveLength(1_000_000);
});

test("a run that meets typing loses that file, and the next run has it again", () => {
  let now = 0;
  const vfs = openFiles(new MemoryStorage(), { now: () => now });
  const files = filesForRun(vfs);
  vfs.writeText(A, "typed");
  expect(files.writeText(A, "program")).toBe(false);
  now += 10 * TYPING_PAUSE_MS;
  expect([files.writeText(A, "program"), files.writeText("/workspace/b", ""), vfs.readText(A)]).toEqual([
    false,
    true,
    "typed",
  ]);
  vfs.writeText(A, "typed more");
  expect(filesForRun(vfs).writeText(A, "program")).toBe(true);
});

test("a run may write a file once the typing is over, and History keeps what was typed", () => {
  let now = 0;
  const vfs = openFiles(new MemoryStorage(), { now: () => now });
  const files = filesForRun(vfs);
  files.writeText(A, "program");
  vfs.writeText(A, "typed");
  now += TYPING_PAUSE_MS;
  expect([files.writeText(A, "program"), vfs.store.history.list()[0].text]).toEqual([true, "typed"]);
});

test("another tab's text goes to History when a program writes over it", () => {
  const storage = new MemoryStorage();
  const [vfs, other] = [openFiles(storage), openFiles(storage)];
  const files = filesForRun(vfs);
  files.writeText(A, "1");
  storage.setItem(`twig:v1:file:${A}`, "typed elsewhere");
  files.writeText(A, "2");
  other.store.hearAll();
  expect(other.store.history.list()[0].text).toBe("typed elsewhere");
});
