import { expect, test } from "bun:test";
import { compileFromVfs } from "../../src/lang/compiler.ts";
import { Root } from "../../src/project/root.ts";
import { FakeHost } from "../support/fake-host.ts";

const root = new Root("/workspace/game");
const openFiles = () =>
  new FakeHost({
    files: {
      "secret.txt": "mine",
      "game/main.tw": '(include "/workspace/lib/a.tw")',
      "game/lib/a.tw": "oops",
      "/shared/a.txt": "theirs",
      "/system/a.txt": "system",
    },
  });

test("paths map in and out, and /system stays", () => {
  expect(root.toProgram("/workspace/game/game/a.tw")).toBe("/workspace/game/a.tw");
  expect(root.toReal("/workspace/game/a.tw")).toBe("/workspace/game/game/a.tw");
  expect([root.toProgram("/system/a"), root.toReal("/system/a")]).toEqual(["/system/a", "/system/a"]);
  expect(["/workspace/game/a", "/system/a", "/workspace/game2/a"].map((path) => root.sees(path))).toEqual([
    true,
    true,
    false,
  ]);
});

test("a view has the folder and /system, and nothing else", () => {
  const view = root.view(openFiles());
  const paths = ["/workspace/lib/a.tw", "/system/a.txt", "/workspace/secret.txt", "/shared/a.txt"];
  expect(paths.map((path) => view.readText(path))).toEqual(["oops", "system", null, null]);
  expect(["/", "/workspace", "/shared"].map(view.listDir)).toEqual([
    ["system/", "workspace/"],
    ["lib/", "main.tw"],
    null,
  ]);
});

test("writes land in the folder", () => {
  const files = openFiles();
  const view = root.writableView(files);
  expect([view.writeText("/workspace/secret.txt", "new"), view.writeText("/system/a.txt", "")]).toEqual([
    true,
    false,
  ]);
  expect(["/workspace/secret.txt", "/workspace/game/secret.txt"].map(files.readText)).toEqual([
    "mine",
    "new",
  ]);
});

test("a diagnostic and its sources map back to real paths", () => {
  const { diagnostics, sources } = compileFromVfs("/workspace/main.tw", root.view(openFiles()));
  const { file } = root.realDiagnostic(diagnostics[0]).span;
  expect([file, root.realSources(sources).get(file)]).toEqual(["/workspace/game/lib/a.tw", "oops"]);
});
