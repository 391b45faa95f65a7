import { expect, test } from "bun:test";
import { entryOf, fileNameFor, findProject, folderNameFor } from "../../src/project/project.ts";
import { FakeHost } from "../support/fake-host.ts";
import { manifest } from "./manifests.ts";

const files = new FakeHost({
  files: {
    "a/twig.json": manifest({ entry: "./src/a.tw" }),
    "a/inner/twig.json": manifest(),
    "a/other/twig.json": '{"format": "other"}',
    "broken/twig.json": manifest().slice(0, 50),
  },
});

test.each([
  ["/workspace/a", "/workspace/a/src/a.tw"],
  ["/workspace/a/deep/er/x.tw", "/workspace/a/src/a.tw"],
  ["/workspace/a/inner/x.tw", "/workspace/a/inner/main.tw"],
  ["/workspace/a/other/x.tw", "/workspace/a/src/a.tw"],
  ["/workspace/broken/x.tw", "/workspace/broken/twig.json"],
])("the project of %s starts from %s", (path, entry) => {
  expect(entryOf(findProject(files, path))).toBe(entry);
});

test("a file with no manifest above it is loose", () => {
  expect(findProject(files, "/workspace/a.tw")).toBeNull();
});

test.each([
  ["Ember Keep", "Ember Keep", "ember-keep"],
  ['../Größe: "2"/\n', "Größe 2", "größe-2"],
  ["???", "project", "project"],
])("%j names a download %j and a folder %j", (name, file, folder) => {
  expect([fileNameFor(name), folderNameFor(name)]).toEqual([file, folder]);
});
