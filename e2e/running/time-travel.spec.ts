// Pausing, rewinding, replaying an edit, the trail and saved recordings, with real pictures.

import { readFileSync } from "node:fs";
import { expect, MAIN, type Studio, test } from "../studio.ts";

const PONG = "/system/games/01-pong.tw";
/** A square that moves 4 pixels a frame, along a row that an edit can change. */
const SLIDER = `(let row 100) (let n (ref/new -1))
(gfx/on-frame (fn (t)
  (let frame (ref/update n (fn (n) (+ n 1))))
  (gfx/clear 0 0 100)
  (gfx/rect (* 4 frame) row 20 20)
  (gfx/hud frame)))`;
const BACKGROUND = [0, 0, 100];
const WHITE = [255, 255, 255];

const timeline = ({ page }: Studio) => page.locator("#timeline");

async function pauseAfter(studio: Studio, frames: number) {
  await expect
    .poll(async () => Number(await timeline(studio).getAttribute("max")))
    .toBeGreaterThanOrEqual(frames);
  await studio.page.keyboard.press("Escape");
  await studio.expectState("paused");
  return Number(await timeline(studio).inputValue());
}

async function goTo(studio: Studio, frame: number) {
  await timeline(studio).fill(String(frame));
  await expect(timeline(studio)).toHaveAttribute("aria-valuetext", `frame ${frame}`);
}

test("the timeline's keys move a frame at a time, and resuming drops the future @main", async ({
  studio,
}) => {
  await studio.runSource(SLIDER);
  const last = await pauseAfter(studio, 60);
  for (const [key, frame] of [
    ["ArrowLeft", last - 1],
    ["Home", 0],
    ["ArrowRight", 1],
    ["End", last],
    ["Home", 0],
  ]) {
    await timeline(studio).press(String(key));
    await expect(studio.hud).toHaveText(String(frame));
  }
  await studio.button("Step").click();
  await expect(studio.hud).toHaveText("1");
  await studio.button("Resume").click();
  await expect(studio.canvas).toBeFocused();
  await studio.page.keyboard.press("Escape");
  await studio.expectState("paused");
  await expect(timeline(studio)).toHaveAttribute("max", await studio.hud.innerText());
});

const PAINTERS = {
  fades: "(gfx/clear 9 9 40 0.1) (gfx/circle (math/rand-int 320) (math/rand-int 200) 20)",
  "never clears":
    '(gfx/rotate (math/rand)) (gfx/sprite (list "x.x") (rec/new "x" (list 250 9 9)) (math/rand-int 320) 0 6)',
};
for (const [kind, body] of Object.entries(PAINTERS)) {
  test(`a picture that ${kind} comes back pixel for pixel`, async ({ studio }) => {
    await studio.runSource(`(gfx/size 320 200) (gfx/text "top" 9 9) (gfx/on-frame (fn (t) ${body}))`);
    const last = await pauseAfter(studio, 20);
    const live = await studio.picture();
    await goTo(studio, 3);
    expect(await studio.picture()).not.toBe(live);
    await goTo(studio, last);
    expect(await studio.picture()).toBe(live);
  });
}

test("with Replay, an edit moves the paused picture and its trail @main", async ({ studio, page }) => {
  await studio.runSource(SLIDER);
  await pauseAfter(studio, 12);
  await goTo(studio, 10);
  const clean = await studio.picture();
  const trail = page.getByRole("checkbox", { name: "Trail", exact: true });
  await trail.check();
  // The square has been at x = 10, and has yet to come to x = 75.
  for (const x of [10, 75])
    await expect.poll(async () => (await studio.pixel(x, 110))[0]).toBeGreaterThan(40);
  expect((await studio.pixel(10, 110))[0]).toBeLessThan((await studio.pixel(50, 110))[0] / 2);
  await trail.uncheck();
  expect(await studio.picture()).toBe(clean);

  await trail.check();
  await studio.autoRun.check();
  await page.locator("#on-edit").selectOption("Replay");
  await studio.editor.fill(SLIDER.replace("row 100", "row 300"));
  await expect.poll(async () => (await studio.pixel(10, 310))[0]).toBeGreaterThan(40);
  expect((await studio.pixel(10, 110))[0]).toBe(0);
  await trail.uncheck();
  expect([await studio.pixel(10, 310), await studio.pixel(50, 310)]).toEqual([BACKGROUND, WHITE]);
  await studio.expectState("paused");
  await expect(studio.editor).toHaveValue(/row 300/);
});

test("a replay that never ends shows its progress, and Stop keeps the recording", async ({
  studio,
  page,
}) => {
  await studio.runSource(SLIDER);
  const last = await pauseAfter(studio, 12);
  await studio.autoRun.check();
  await page.locator("#on-edit").selectOption("Replay");
  await studio.editor.fill(
    SLIDER.replace("(gfx/hud", "(let spin (fn () (spin))) (when (= frame 5) (spin)) (gfx/hud"),
  );
  await expect(page.locator(".timeline")).toContainText(/replaying \d+%/);
  await studio.button("Stop").click();
  await studio.expectState("stopped");
  await studio.editor.fill(SLIDER.replace("hud frame", 'hud (str "new " frame)'));
  await expect(studio.hud).toHaveText(`new ${last}`);
});

async function saveRecording(studio: Studio) {
  const [download] = await Promise.all([
    studio.page.waitForEvent("download"),
    studio.chooseFromMenu("Save recording"),
  ]);
  return {
    name: download.suggestedFilename(),
    mimeType: "application/json",
    buffer: readFileSync(await download.path()),
  };
}

async function openRecording(studio: Studio, file: { name: string; mimeType: string; buffer: Buffer }) {
  const [chooser] = await Promise.all([
    studio.page.waitForEvent("filechooser"),
    studio.chooseFromMenu("Open recording"),
  ]);
  await chooser.setFiles(file);
}

test("a game of Pong is saved, and opens on a fresh page at its last frame", async ({ studio, page }) => {
  await studio.visit(PONG);
  await studio.runCurrentFile();
  await page.keyboard.down("ArrowUp");
  await pauseAfter(studio, 20);
  await page.keyboard.up("ArrowUp");
  const [hud, live] = [await studio.hud.textContent(), await studio.picture()];
  expect(hud).not.toContain("P2Y: 200");
  const file = await saveRecording(studio);
  expect(file.name).toBe("01-pong.recording.json");

  await studio.visit(MAIN);
  await page.reload();
  await openRecording(studio, file);
  await expect(studio.hud).toHaveText(hud);
  await studio.expectState("paused");
  expect(await studio.picture()).toBe(live);

  await openRecording(studio, { ...file, buffer: file.buffer.subarray(0, 200) });
  await expect(
    page.getByText("01-pong.recording.json cannot be opened: it is cut off or damaged."),
  ).toBeVisible();
  await expect(studio.hud).toHaveText(hud);
});

test("the prompt commands of an opened recording cannot write the user's files", async ({ studio }) => {
  await studio.runSource(SLIDER);
  await pauseAfter(studio, 2);
  const file = await saveRecording(studio);
  const text = '(gfx/on-frame (fn (t) (gfx/hud (fs/write-text "notes.txt" "theirs"))))';
  const changed = { ...JSON.parse(String(file.buffer)), entries: [{ after: 1, text, readings: [] }] };
  await openRecording(studio, { ...file, buffer: Buffer.from(JSON.stringify(changed)) });
  await expect(studio.hud).toHaveText("true");
  await studio.button("Step").click();
  await expect(timeline(studio)).toHaveAttribute("max", String(changed.frames.length));
  expect(
    await studio.page.evaluate(() => localStorage.getItem("twig:v1:file:/workspace/notes.txt")),
  ).toBeNull();
});

test("a recording saved after an edit has the new code's hud for its future too", async ({
  studio,
  page,
}) => {
  await studio.runSource(SLIDER);
  await pauseAfter(studio, 12);
  const before = await saveRecording(studio);
  await goTo(studio, 2);
  await studio.autoRun.check();
  await page.locator("#on-edit").selectOption("Replay");
  await studio.editor.fill(
    SLIDER.replace("hud frame", "hud (if (< frame 7) (str frame) -1)").replace("row 100", "row 300"),
  );
  await expect.poll(() => studio.pixel(12, 310)).toEqual(WHITE);
  const hashes = JSON.parse(String((await saveRecording(studio)).buffer)).frames.map(
    (row: number[]) => row[5],
  );
  expect([hashes.includes(undefined), new Set(hashes).size]).toEqual([false, 8]);

  await openRecording(studio, before);
  await expect(page.getByText("From frame 7 on, the hud of main.tw is not what was recorded.")).toBeVisible();
});
