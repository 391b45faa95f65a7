// Exports a game from the studio, and puts it on disk.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { catchFile } from "../catch-file.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";

export function onDisk(name: string, content: string | Buffer) {
  const file = test.info().outputPath(name);
  writeFileSync(file, content);
  return pathToFileURL(file).href;
}

export async function exportOpenFile(studio: Studio, saveAs = "game.html") {
  return onDisk(saveAs, (await catchFile(studio, () => studio.chooseFromMenu("Export game"))).bytes);
}

export async function exportSource(studio: Studio, source: string, saveAs?: string) {
  await studio.visit(MAIN);
  await studio.autoRun.uncheck();
  await studio.editor.fill(source);
  return exportOpenFile(studio, saveAs);
}

export async function expectNoOverflow(page: Page) {
  const overflow = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
  expect(overflow).toEqual([0, 0]);
}
