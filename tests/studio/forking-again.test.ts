import { expect, test } from "bun:test";
import { shown } from "./editor/gestures.ts";
import { openPath, openStudio, storageWith } from "./open-studio.ts";
import { click, useFreshPage } from "./page.ts";
import { banner, visit } from "./projects/steps.ts";
import { manifest } from "../project/manifests.ts";

useFreshPage();

const PONG = "/system/games/pong.tw";
const TEXT = "; Pong, for two\n(let height 80)\n(let fly (fn (ball) ball))\n(print (fly height))";
const EDITED = `; mine\n${TEXT.replace("80", "200")}\n; the end`;

function forkWith(files) {
  const studio = openStudio(storageWith(files), { [PONG]: TEXT });
  visit(`${PONG}#fly`);
  click("Fork");
  return studio;
}

test.each(["pong.tw", "games/tennis.tw"])(
  "the fork at %s is offered, and opens at the same place",
  (name) => {
    const { vfs } = forkWith({ [name]: EDITED });
    expect([openPath(), banner()]).toEqual([PONG, expect.stringContaining(`/workspace/${name}`)]);
    click("Open your fork");
    expect([openPath(), shown()]).toEqual([`/workspace/${name}`, expect.stringContaining("(let «fly»")]);
    expect(vfs.stat("/workspace/pong-2.tw")).toBeNull();
  },
);

test("a second fork can still be had", () => {
  forkWith({ "pong.tw": EDITED });
  click("Fork again");
  expect([openPath(), shown()]).toEqual(["/workspace/pong-2.tw", TEXT.replace("fly", "«fly»")]);
});

test("a file that only has the same name is no fork", () => {
  forkWith({ "pong.tw": "(print 1)" });
  expect(openPath()).toBe("/workspace/pong-2.tw");
});

test("the fork of a project is offered too", () => {
  openStudio(undefined, {
    "/system/keep/twig.json": manifest({ name: "Keep" }),
    "/system/keep/main.tw": TEXT,
  });
  for (let times = 0; times < 2; times++) {
    visit("/system/keep/main.tw");
    click("Fork");
  }
  click("Open your fork");
  expect(openPath()).toBe("/workspace/keep/main.tw");
});
