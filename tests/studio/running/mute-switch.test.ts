import { expect, test } from "bun:test";
import { PREFIX } from "../../../src/vfs/stored/storage.ts";
import { openStudio } from "../open-studio.ts";
import { find, useFreshPage } from "../page.ts";

useFreshPage();

const control = () => find('.canvas-pane button[title="Mute"]');

test("Mute silences the speaker, and is remembered until it is switched off", () => {
  const { storage, speaker } = openStudio();
  const seen = () => [control().getAttribute("aria-pressed"), storage.getItem(`${PREFIX}setting:muted`)];
  expect([speaker.muted, ...seen()]).toEqual([false, "false", null]);
  control().click();
  expect([speaker.muted, ...seen()]).toEqual([true, "true", "on"]);

  const later = openStudio(storage);
  expect([later.speaker.muted, ...seen()]).toEqual([true, "true", "on"]);
  control().click();
  expect([later.speaker.muted, ...seen()]).toEqual([false, "false", "off"]);
});
