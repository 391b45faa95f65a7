import { expect, test } from "bun:test";
import { ProgramWorkspace } from "../../src/project/workspace.ts";
import { FakeHost } from "../support/fake-host.ts";
import { manifest } from "./manifests.ts";

const BEST = "/workspace/best.txt";

function open(folder, text = manifest()) {
  const own = { "twig.json": text, "main.tw": "", "best.txt": "0", "art/a.txt": "" };
  const files = Object.fromEntries(
    Object.entries(own).map(([name, content]) => [`${folder}/${name}`, content]),
  );
  const real = new FakeHost({ files: { "best.txt": "mine", ...files } });
  const workspace = new ProgramWorkspace(real, `${folder}/main.tw`);
  return { real, workspace, startRun: () => workspace.filesForRun(real) };
}

test.each([
  ["/workspace/games/keep", "/workspace/games/keep/best.txt"],
  ["/system/keep", "/workspace/saves/k3f9x2m7q1/best.txt"],
])("a project in %s writes to %s, and a later run reads that", (folder, written) => {
  const { real, startRun } = open(folder);
  expect([startRun().readText(BEST), startRun().writeText(BEST, "12")]).toEqual(["0", true]);
  expect([startRun().readText(BEST), real.readText(written), real.readText(BEST)]).toEqual([
    "12",
    "12",
    "mine",
  ]);
  expect(startRun().listDir("/workspace")).toEqual(["art/", "best.txt", "main.tw", "twig.json"]);
});

test.each([manifest(), "not a manifest"])(
  "a link's program writes to a copy that each run has afresh",
  (text) => {
    const { real, startRun } = open("/shared", text);
    const files = startRun();
    expect([files.writeText(BEST, "12"), files.readText(BEST)]).toEqual([true, "12"]);
    expect([startRun().readText(BEST), real.readText(BEST)]).toEqual(["0", "mine"]);
  },
);

test.each(["/workspace/keep", "/system/keep", "/shared"])(
  "a project in %s cannot write its manifest",
  (folder) => {
    expect(open(folder).startRun().writeText("/workspace/twig.json", "")).toBe(false);
  },
);

test("a project under /system cannot put a file where it has a folder", () => {
  expect(open("/system/keep").startRun().writeText("/workspace/art", "")).toBe(false);
});

test("beside a twig.json of another format, a program has the real files", () => {
  const { real, startRun } = open("/workspace/keep", '{"format": "other"}');
  expect(startRun()).toBe(real);
});

test("an entry that is not there is reported on its line, and keeps no other file from running", () => {
  const { workspace } = open("/workspace/keep", manifest({ entry: "gone.tw" }));
  expect(workspace.checkManifest("/workspace/keep/gone.tw").span).toMatchObject({
    file: "/workspace/keep/twig.json",
    line: 6,
  });
  expect(workspace.checkManifest("/workspace/keep/main.tw")).toBeNull();
});
