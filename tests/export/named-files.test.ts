import { expect, test } from "bun:test";
import { namedFiles } from "../../src/export/named-files.ts";
import { FakeHost } from "../support/fake-host.ts";

const PATHS = [
  "map.txt",
  "é.txt",
  "lib.tw",
  "levels/1.txt",
  "levels/2.txt",
  "levels/.notes",
  "levels/old/3.txt",
];
const files = new FakeHost({
  files: Object.fromEntries([...PATHS, "/system/a.txt"].map((path) => [path, ""])),
});
const LEVELS = ["/workspace/levels/1.txt", "/workspace/levels/2.txt"];

test.each([
  ['(let maps (list "map.txt" "./map.txt" "/workspace/map.txt" "none.txt"))', ["/workspace/map.txt"]],
  ['"\\u{e9}.txt"', ["/workspace/é.txt"]],
  ['"/system/a.txt"', ["/system/a.txt"]],
  ['(str "levels/" n ".txt")', LEVELS],
  ['(fs/list ; all of them\n "levels")', LEVELS],
  ['(print "levels")', []],
  ['; "map.txt"', []],
  ['(include "lib.tw")', []],
  ['(list "" "/" "./" "../" "/workspace/" "/system/" (fs/list "."))', []],
])("%s names %j", (source, paths) => {
  expect([...namedFiles(new Map([["/workspace/deep/main.tw", source]]), files).keys()]).toEqual(paths);
});
