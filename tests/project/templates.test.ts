import { expect, test } from "bun:test";
import { NO_INPUT } from "../../src/host/host.ts";
import { readManifest } from "../../src/project/manifest.ts";
import { filesOfNewProject, listTemplates } from "../../src/project/templates.ts";
import { FILES } from "../docs/shipped.ts";
import { FakeHost } from "../support/fake-host.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";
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
  const { host } = startTwig(files["/workspace/main.tw"], { files });
  host.runUntil(() => host.hud === "LEVEL: 1");
  const ways = [
    "U1 R10 D5 L2 D4 R3",
    "R1 D2 L1 D2 R5 U2 L2 U2 R4 D2 R2 U2 R4 D2 L2 D2 R2 D2 L4 U2 L2 D2 L3 D3 R2 U1 R2 D1 R2 U1 R3",
  ];
  const huds = ways.map((way) => {
    const keysPressed = way.split(" ").flatMap((leg) => {
      const name = `Arrow${{ U: "Up", D: "Down", L: "Left", R: "Right" }[leg[0]]}`;
      return Array.from({ length: Number(leg.slice(1)) }, () => ({ name, place: name }));
    });
    for (const input of [{ ...NO_INPUT, keysPressed }, NO_INPUT, NO_INPUT]) {
      const painted = host.paintings.length;
      host.input = input;
      host.runUntil(() => host.paintings.length > painted);
    }
    return host.hud;
  });
  expect(huds).toEqual(["LEVEL: 2", "FINISHED"]);
});
