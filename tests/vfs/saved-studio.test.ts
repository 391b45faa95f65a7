import { expect, test } from "bun:test";
import fc from "fast-check";
import { prefixOf, readSavedWorkspace, writeSavedWorkspace } from "../../src/vfs/stored/saved-studio.ts";
import version1 from "../compat/saved-studio-v1.json";

test("the frozen sample is read whole, is written the same, and keeps its prefix", () => {
  const saved = readSavedWorkspace(JSON.stringify(version1));
  expect([saved.problem, saved.items, saved.settings.get("auto-run")]).toEqual([
    null,
    version1.entries,
    "off",
  ]);
  expect(JSON.parse(writeSavedWorkspace(saved))).toEqual(version1);
  expect(prefixOf(saved, "/games/twig.html")).toBe("twig:v1@k3x9@7x10oq:");
});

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
  ["newer", JSON.stringify({ ...version1, version: 2 }), "newer", 2],
])("data that is %s gives what it can, and says so", (_, json, word, count) => {
  const { items, problem } = readSavedWorkspace(json);
  expect([items.length, problem]).toEqual([count, expect.stringContaining(word)]);
});
