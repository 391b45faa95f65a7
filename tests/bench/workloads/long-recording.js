// Opens the real studio on a recording of ten minutes in the platformer, in which the hero runs to and fro, and jumps.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";

const PLATFORMER = "/system/games/03-platformer.tw";
const PATIENCE_MS = 900_000;

export const SECONDS = Number(process.env.LONG_GAME_SECONDS ?? 600);

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export function withLongRecording({ browser }, use) {
  return withPage({ browser, url: `${pathToFileURL(PAGE).href}#open=${PLATFORMER}` }, async (bench) => {
    const { page } = bench;
    page.setDefaultTimeout(PATIENCE_MS);
    await button(page, "Project").click();
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("menuitem", { name: "Open recording" }).click();
    const buffer = Buffer.from(JSON.stringify(createRecording()));
    await (await chooser).setFiles({ name: "long.json", mimeType: "application/json", buffer });
    const last = (60 * SECONDS - 1).toLocaleString("en");
    await page.locator(`#timeline[aria-valuetext="frame ${last}"]`).waitFor();
    return use(bench);
  });
}

function createRecording() {
  const controls = [["ArrowRight"], ["ArrowRight", "z"], ["ArrowRight"], ["ArrowLeft"]].map((names) => {
    const keysDown = names.map((name) => ({ name, place: name }));
    return { keysDown, keysPressed: keysDown, text: "", mouseDown: false, mousePressed: false };
  });
  const frames = Array.from({ length: 60 * SECONDS }, (_, frame) => {
    const t = Math.round((frame * 1000) / 60);
    return [t, t, 0, 0, (frame >> 5) % controls.length];
  });
  const header = { format: "twig-recording", version: 1, program: PLATFORMER, seed: 1 };
  return { ...header, readings: [], entries: [], files: [], changes: [], controls, frames };
}
