import { expect, test } from "bun:test";
import fc from "fast-check";
import { prefixOf, readSavedWorkspace, writeSavedWorkspace } from "../../src/vfs/stored/saved-studio.ts";
import version1 from "../compat/saved-studio-v1.json";
import version2 from "../compat/saved-studio-v2.json";

test.each([version1, version2])(
  "the frozen sample of version $version is read whole, and keeps its prefix",
  (sample) => {
    const saved = readSavedWorkspace(JSON.stringify(sample));
    expect([saved.problem, saved.items, saved.settings.get("auto-run")]).toEqual([
      null,
      version1.entries,
      "off",
    ]);
    expect(writeSavedWorkspace(saved)).toBe(JSON.stringify(version2).replaceAll("<", "\\u003c"));
    expect(prefixOf(saved, "/games/twig.html")).toBe("twig:v1@k3x9@7x10oq:");
  },
);

test("any text survives, and none can end the element", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("</script>", "<!--", "$&", "\ud800", "\0\r"),
  );
  const law = fc.property(fc.array(piece), (pieces) => {
    const items = [{ path: "/workspace/<b>", text: pieces.join("") }];
    const json = writeSavedWorkspace({ id: "a", items, settings: new Map() });
    expect(json).not.toContain("<");
    expect(readSavedWorkspace(new TextDecoder().decode(new TextEncoder().encode(json))).items).toEqual(items);
  });
  fc.assert(law, { seed: 1 });
});

test.each([
  ["cut off", '{"version":1,"entr', "damaged", 0],
  ["null", "null", "damaged", 0],
  [
    "partly damaged",
    JSON.stringify({ ...version1, entries: [...version1.entries, 7, { path: "/system/a", text: "" }] }),
    "damaged",
    2,
  ],
  ["newer", JSON.stringify({ ...version1, version: 3 }), "newer", 2],
])("data that is %s gives what it can, and says so", (_, json, word, count) => {
  const { items, problem } = readSavedWorkspace(json);
  expect([items.length, problem]).toEqual([count, expect.stringContaining(word)]);
});

const ITEMS = [
  { path: "/workspace/a.tw", text: '{"path": "/workspace/fake", "text": null} \\" <🌱>\\' },
  { path: "/workspace/lib", text: null },
  { path: '/workspace/lib/"b".tw', text: "\\\\\n" },
];
const WHOLE = writeSavedWorkspace({
  id: "a",
  items: ITEMS,
  settings: new Map([["entry", "/workspace/a.tw"]]),
});

test("wherever it is cut, each item is whole, or is named as missing and never passed off as whole", () => {
  const listEnd = WHOLE.indexOf('"entries":') + '"entries":'.length;
  for (let length = 0; length < WHOLE.length; length++) {
    const json = WHOLE.slice(0, length);
    const { items, losses, problem } = readSavedWorkspace(json);
    const whole = ITEMS.filter((item) =>
      json.includes(JSON.stringify(item).replaceAll("<", "\\u003c").slice(0, -1)),
    );
    const [part, ...others] = items.slice(whole.length);
    expect([items.slice(0, whole.length), others]).toEqual([whole, []]);
    if (part)
      expect([part.path, part.text]).toEqual([
        ITEMS[whole.length].path.replace(".tw", " (cut off).tw"),
        ITEMS[whole.length].text.slice(0, part.text.length),
      ]);
    expect(problem === null).toBe(whole.length === ITEMS.length);
    if (length >= listEnd) expect(losses).toHaveLength(ITEMS.length - whole.length);
  }
});

test("a cut keeps the settings and the start of the file that it splits, and names what is lost", () => {
  const { items, losses, settings } = readSavedWorkspace(WHOLE.slice(0, WHOLE.indexOf("fake")) + "\0\0");
  expect([items, losses, settings.get("entry")]).toEqual([
    [{ path: "/workspace/a (cut off).tw", text: '{"path": "/workspace/' }],
    ["a.tw is cut off. Its start is in a (cut off).tw.", "lib is missing.", 'lib/"b".tw is missing.'],
    "/workspace/a.tw",
  ]);
});

test("damage inside one text costs only that file", () => {
  const { items, losses } = readSavedWorkspace(WHOLE.replace("fake", "fa\nke"));
  expect([items, losses]).toEqual([ITEMS.slice(1), ["a.tw is missing."]]);
});

test("version 1, cut off, gives the files before the cut", () => {
  const json = JSON.stringify(version1, null, 2);
  const { items, losses } = readSavedWorkspace(json.slice(0, json.indexOf("🌱")));
  expect([items.map(({ path }) => path), losses.length]).toEqual([
    ["/workspace/levels", "/workspace/main (cut off).tw"],
    1,
  ]);
});
