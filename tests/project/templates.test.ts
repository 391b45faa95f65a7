import { expect, test } from "bun:test";
import { readManifest } from "../../src/project/manifest.ts";
import { filesOfNewProject, listTemplates } from "../../src/project/templates.ts";
import { FILES } from "../docs/shipped.ts";
import { play } from "../games/play.ts";
import { FakeHost } from "../support/fake-host.ts";
import { runTwig } from "../support/run-twig.ts";
import { manifest } from "./manifests.ts";

const system = new FakeHost({ files: FILES });
const TEMPLATES = listTemplates(system);

function newProject(key) {
  const items = filesOfNewProject(
    system,
    TEMPLATES.find((template) => template.key === key),
    "My game",
  );
  const own = Object.fromEntries(items.map(({ path, text }) => [path, text]));
  return { ...FILES, ...own };
}

test("every folder of /system/templates is a template, and the empty one comes first", () => {
  expect(TEMPLATES.map(({ key }) => `${key}/`).toSorted()).toEqual(system.listDir("/system/templates"));
  expect(TEMPLATES[0].key).toBe("empty");
});

test("a new folder there is a new template", () => {
  const files = {
    "/system/templates/x/twig.json": manifest(),
    "/system/templates/x/main.tw": "; A keep.\n1",
  };
  expect(listTemplates(new FakeHost({ files }))).toEqual([
    { key: "x", title: "Ember Keep", summary: "A keep." },
  ]);
});

test.each(TEMPLATES)("a project from $key has its own name and id, and runs", ({ key, summary }) => {
  const [first, second] = [newProject(key), newProject(key)].map(
    (files) => readManifest(files["/workspace/twig.json"], "").manifest,
  );
  expect([first.name, summary]).toEqual(["My game", expect.stringMatching(/\w.*\.$/)]);
  expect(first.id).not.toBe(second.id);
  const files = newProject(key);
  expect(runTwig(files["/workspace/main.tw"], { files, maxFrames: 600 }).report()).toBe("");
});

test("the maze can be walked to its end", () => {
  const files = newProject("maze");
  const game = play(files["/workspace/main.tw"], { saved: files });
  // Each leg is an arrow, and the tiles to hold it for. A tile takes ten steps.
  const huds = ["R11 D6.3", "R12 D1 U1 L12 D9 R1"].map((way) => {
    for (const leg of way.split(" ")) {
      const key = `Arrow${{ U: "Up", D: "Down", L: "Left", R: "Right" }[leg[0]]}`;
      game.wait((Number(leg.slice(1)) * 1000) / 6, { hold: [key] });
    }
    return game.hud();
  });
  expect(huds).toEqual(["LEVEL: 2", "FINISHED"]);
});
