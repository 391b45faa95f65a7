// The tune editor with a real pointer, real layout and real Web Audio. Sound is rendered offline and measured.

import { catchFile } from "../catch-file.ts";
import { listen, measure, recordSound } from "../listen.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";
import { dragNotes, placeInRoll } from "./steps.ts";

const BLANK = '(let theme (tune/new 150 (tune/track "sine" 1 "E4 . . . | . . . .")))';

async function design(studio: Studio, source: string) {
  await studio.visit(MAIN);
  await studio.editor.fill(source);
  await studio.page.getByRole("tab", { name: "Design" }).click();
}

const expectSteps = (studio: Studio, steps: string) =>
  expect.poll(() => studio.page.evaluate(() => Object.values(localStorage).join())).toContain(`"${steps}"`);

test("the mouse draws notes, holds and slides, and each stroke is one undo step @main", async ({
  studio,
  page,
}) => {
  await design(studio, BLANK);
  await dragNotes(page, [1, "G4"]);
  await dragNotes(page, [2, "A4"], [4, "A4"]);
  await dragNotes(page, [6, "C4"], [7, "G4"]);
  await expectSteps(studio, "E4 G4 A4 - | - . C4>G4 -");
  await dragNotes(page, [0, "E4"]);
  await dragNotes(page, [4.4, "A4"], [3, "A4"]);
  await dragNotes(page, [1, "G4"], [5, "F4"]);
  await expectSteps(studio, ". . A4 - | . F4 C4>G4 -");
  const { x, y } = await placeInRoll(page, 2, "C4");
  await page.mouse.click(x, y, { button: "right" });
  await expectSteps(studio, ". . . . | . F4 C4>G4 -");
  for (let stroke = 0; stroke < 7; stroke++) await page.keyboard.press("ControlOrMeta+z");
  await page.getByRole("tab", { name: "Code" }).click();
  await expect(studio.editor).toHaveValue(BLANK);
});

test("the cursor starts at the top left of what is in sight, and the roll keeps its place", async ({
  studio,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await design(studio, BLANK);
  const offset = async () => {
    const [cursor, corner] = await Promise.all(
      [".roll-cursor", ".roll-corner"].map((part) => page.locator(part).boundingBox()),
    );
    return [cursor.x - corner.x - corner.width, cursor.y - corner.y - corner.height];
  };
  expect(await offset()).toEqual([0, 0]);
  await page.locator("#design-grid").press("PageUp");
  expect(await offset()).toEqual([0, 0]);
  for (const name of ["Code", "Design"]) await page.getByRole("tab", { name }).click();
  expect(await offset()).toEqual([0, 0]);
  await expect(studio.button("Power-up")).toBeInViewport({ ratio: 1 });
});

test("the playhead moves, and turns the page of a long tune", async ({ studio, page }) => {
  await design(
    studio,
    `(let long (tune/new 290 (tune/track "sine" 1 "${". ".repeat(80)}C4${" .".repeat(4000)}")))`,
  );
  await expect(page.locator(".roll-note")).toHaveCount(0);
  await studio.button("Play tune").click();
  await page.waitForFunction(() => document.querySelector("#design-grid").scrollLeft > 0);
  await expect(page.locator(".roll-playhead")).toBeInViewport();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test("one finger draws, and two scroll", async ({ studio, page }) => {
    await design(studio, BLANK);
    await page.locator("#design-grid").evaluate((roll) => roll.scrollIntoView({ block: "center" }));
    const device = await page.context().newCDPSession(page);
    async function swipe(...moments: { x: number; y: number }[][]) {
      for (const [index, touchPoints] of [...moments, []].entries()) {
        const type = index === 0 ? "touchStart" : index < moments.length ? "touchMove" : "touchEnd";
        await device.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    }
    const [from, to] = [await placeInRoll(page, 1, "F4"), await placeInRoll(page, 5, "F4")];
    await swipe([from], [to]);
    await expectSteps(studio, "E4 F4 - - | - - . .");
    const lowered = [from, to].map(({ x, y }) => ({ x, y: y + 60 }));
    await swipe([from, to], lowered);
    await expect.poll(async () => (await placeInRoll(page, 1, "F4")).y).toBeCloseTo(from.y + 60, -0.5);
    await expectSteps(studio, "E4 F4 - - | - - . .");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test.describe("what is heard", () => {
  test.beforeEach(({ page }) => recordSound(page));

  test("a note sounds as it is drawn, unless the studio is muted", async ({ studio, page }) => {
    await design(studio, BLANK);
    await studio.button("Mute").click();
    await dragNotes(page, [1, "C4"]);
    await studio.button("Mute").click();
    await dragNotes(page, [2, "A4"]);
    const { pitch, peak } = await listen(page);
    expect(pitch(0.03, 0.13)).toBeCloseTo(440, -1.4);
    expect([peak(0, 0.2), peak(0.2, 1)]).toEqual([expect.closeTo(0.25, 2), 0]);
  });

  test("play can start in the middle of a slide, without a click, and loops", async ({ studio, page }) => {
    await design(studio, '(let theme (tune/new 150 (tune/track "sine" 1 "A3>A4 - - - | . A2 -")))');
    const { x } = await placeInRoll(page, 2, "A4");
    await page.mouse.click(x, (await page.locator(".roll-ruler").boundingBox()).y + 5);
    const { pitch, peak, sharpestStep } = await listen(page);
    expect(pitch(0.02, 0.22)).toBeCloseTo(385, -1.2);
    expect(peak(0.23, 0.31)).toBe(0);
    expect(pitch(0.52, 0.72)).toBeCloseTo(275, -1.2);
    expect(sharpestStep).toBeLessThan(0.02);
  });

  test("a WAV sounds as the game does @main", async ({ studio, page }) => {
    await design(
      studio,
      `(let theme (tune/new 150
         (tune/track "pulse" 1 "C5 . E5 - | G4>C5 - - ." "attack" 20 "fade" 300 "vibrato" 0.5)
         (tune/track "triangle" 0.8 "C3 . G3")))
       (sound/music theme)`,
    );
    const { name, bytes } = await catchFile(studio, () => studio.button("Save as WAV").click());
    const samples = Array.from(
      { length: (bytes.length - 44) / 2 },
      (_, at) => bytes.readInt16LE(44 + 2 * at) / 32_767,
    );
    expect([name, samples.length / bytes.readUInt32LE(24)]).toEqual(["theme.wav", 0.8]);
    await studio.expectState("done");
    const [saved, played] = [measure(samples), await listen(page)];
    // The game starts 20 ms late. Each step's loudness is compared, and the pitch of the slide's first.
    for (let step = 0; step < 8; step++) {
      const [from, to] = [step / 10, (step + 1) / 10];
      expect(saved.loudness(from, to)).toBeCloseTo(played.loudness(from + 0.02, to + 0.02), 2);
    }
    expect(saved.pitch(0.4, 0.5)).toBeCloseTo(played.pitch(0.42, 0.52), -1.4);
    expect(saved.pitch(0.4, 0.5)).toBeCloseTo(414, -1.4);
  });
});
