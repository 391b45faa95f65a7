import { expect, test } from "bun:test";
import { unzipSync } from "fflate";
import { importFiles as read, workspaceZip, zip } from "./import-files.ts";

/** Changes a 32-bit field in the first record of the zip's list of members. */
function patched(bytes: Buffer, offset: number, value: number) {
  bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + offset);
  return bytes;
}

const TEXT = '(print "é 🌱")\r\n';
const UTF_16 = Buffer.from(`\ufeff${TEXT}`, "utf16le");

test("a downloaded workspace has relative paths, and comes back exactly, with its entry", async () => {
  const files = { "lib/empty": null, "lib/<b> é.tw": TEXT, "lib/Thumbs.db": "" };
  const entry = "/workspace/lib/<b> é.tw";
  const bytes = workspaceZip({ lib: null, ...files }, entry);
  expect(Object.keys(unzipSync(bytes))).toEqual(["lib/", "lib/empty/", "lib/<b> é.tw", "lib/Thumbs.db"]);
  expect(await read({ "w.zip": bytes })).toEqual({ files, refused: [], entry });
});

test.each([
  [1, undefined],
  [2, "/workspace/game/main.tw"],
])("the frozen workspace download of version %d restores in place", async (version, entry) => {
  const bytes = await Bun.file(`tests/compat/workspace-v${version}.zip`).bytes();
  const files = { "game/empty": null, "game/main.tw": TEXT, "game/größe.tw": "" };
  expect(await read({ "w.zip": bytes })).toEqual({ files, refused: [], entry });
});

test("limits count characters, so a file that storage can hold comes back in any script", async () => {
  const text = "草".repeat(4_000_000);
  const { files } = await read({ "a.txt": text, "b.zip": zip({ "b.txt": text }, 0) });
  expect([files["a.txt"] === text, files["b.txt"] === text]).toEqual([true, true]);
  expect((await read({ large: "x".repeat(6_000_000) })).refused).toEqual([
    "large: it is over the limit of 5 MB for one file",
  ]);
});

test("__proto__ is a name like any other in a zip", async () => {
  const { files } = await read({ "w.zip": workspaceZip({ ["__proto__"]: "1" }) });
  expect(Object.entries(files)).toEqual([["__proto__", "1"]]);
});

test("text is read with any byte order mark, and keeps its line ends", async () => {
  const { files } = await read({
    a: TEXT,
    b: `\ufeff${TEXT}`,
    c: UTF_16,
    d: Buffer.from(UTF_16).swap16(),
    e: "",
  });
  expect(files).toEqual({ a: TEXT, b: TEXT, c: TEXT, d: TEXT, e: "" });
});

test("a zip from Windows loses its wrapping folder and its backslashes", async () => {
  const bytes = zip(
    { "game\\": "", "game\\main.tw": UTF_16, "game\\cafX.tw": "1", "game\\desktop.ini": "" },
    0,
  );
  bytes[bytes.lastIndexOf("X.tw")] = 0x82;
  expect(await read({ "GAME.ZIP": bytes })).toEqual({
    files: { "main.tw": TEXT, "café.tw": "1" },
    refused: [],
  });
});

test("a zip from macOS loses its litter, and its accents are joined to their letters", async () => {
  const bytes = zip({ "game/cafe\u0301.tw": "1", "game/.DS_Store": "\0", "__MACOSX/game/._a.tw": "\0" });
  expect(await read({ "game.zip": bytes })).toEqual({ files: { "game/café.tw": "1" }, refused: [] });
});

test("a folder beside a file is no wrapping folder", async () => {
  expect((await read({ "a.zip": zip({ "lib/a": "1", b: "2" }) })).files).toEqual({ "lib/a": "1", b: "2" });
});

test.each(["../up.tw", "a/../../up.tw", "..\\up.tw", "/etc/up.tw", "C:\\up.tw"])(
  "%s is refused by name, and the rest comes in",
  async (name) => {
    expect(await read({ "a.zip": zip({ [name]: "1", "good.tw": "2" }) })).toEqual({
      files: { "good.tw": "2" },
      refused: [`${name} in a.zip: its path leads out of the workspace`],
    });
  },
);

const BOMB = zip({ bad: new Uint8Array(30_000_000).fill(97), good: "2" });
const small = () => zip({ bad: "1".repeat(100), good: "2" });

test.each([
  ["a picture", zip({ bad: Uint8Array.of(0x89, 0x50, 0, 1), good: "2" }), "binary"],
  ["zeros", zip({ bad: new Uint8Array(8), good: "2" }), "binary"],
  ["Windows-1252", zip({ bad: Buffer.from("café", "latin1"), good: "2" }), "UTF-8"],
  ["a bomb", BOMB, "limit of 5 MB"],
  ["a bomb that lies about its size", patched(Buffer.from(BOMB), 24, 10), "more than the zip says"],
  ["a wrong checksum", patched(small(), 16, 1), "damaged"],
  ["a place outside the zip", patched(small(), 42, 1e9), "damaged"],
  ["a password", patched(small(), 8, 0x80001), "password"],
  ["another method", patched(small(), 8, 0xe0000), "method"],
  ["a link", patched(small(), 38, 0xa1ff0000), "link"],
])("a member with %s is refused by name, and the rest comes in", async (_, bytes, word) => {
  const { files, refused } = await read({ "a.zip": bytes });
  expect([files, refused]).toEqual([{ good: "2" }, [expect.stringMatching(`^bad in a.zip: .*${word}`)]]);
});

test.each([
  [
    "unpacks too far",
    zip(Object.fromEntries(["a", "b", "c"].map((name) => [name, "x".repeat(4_000_000)]))),
    "limit of 10 MB",
  ],
  ["is cut off", small().subarray(0, 80), "cut off"],
  ["has no bytes", "", "not a zip"],
  ["is empty", zip({}), "no files"],
])("a zip that %s is refused by name, and other files come in", async (_, bytes, words) => {
  const { files, refused } = await read({ "a.zip": bytes, good: "2" });
  expect([files, refused]).toEqual([{ good: "2" }, [expect.stringMatching(`^a.zip: .*${words}`)]]);
});

test("no damaged byte makes it throw, or lets a wrong text in", async () => {
  const whole = zip({ a: TEXT });
  for (const index of whole.keys()) {
    const { files, refused } = await read({ "a.zip": whole.with(index, whole[index] ^ 0xff) });
    expect(Object.keys(files).length + refused.length).toBe(1);
    expect(Object.values(files).filter((text) => text !== TEXT)).toEqual([]);
  }
});
