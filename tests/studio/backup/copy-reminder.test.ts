import { expect, test } from "bun:test";
import { CopyReminder, MUCH_WORK, WEEK_MS } from "../../../src/studio/backup/copy-reminder.ts";
import { Settings } from "../../../src/vfs/stored/settings.ts";
import { openFiles } from "../../vfs/open-files.ts";
import { MAIN, openStudio, storageWith } from "../open-studio.ts";
import { click, find, useFreshPage } from "../page.ts";

useFreshPage();

const WORK = ";".repeat(MUCH_WORK);

function reminderFor(text: string) {
  const storage = storageWith({ "main.tw": text });
  const clock = { now: 100 * WEEK_MS };
  const vfs = openFiles(storage, { now: () => clock.now });
  const reminder = () => new CopyReminder(vfs, new Settings(storage));
  /** Whether a page that opens this much later reminds the user. */
  const remindsAfter = (ms: number) => ((clock.now += ms), reminder().takeTurn());
  return { vfs, storage, reminder, remindsAfter };
}

test("little work brings no reminder, and much work brings one a week", () => {
  expect(reminderFor(WORK.slice(1)).remindsAfter(0)).toBe(false);
  const { remindsAfter } = reminderFor(WORK);
  expect([0, 0, WEEK_MS - 1, 1].map(remindsAfter)).toEqual([true, false, false, true]);
});

test("after a copy, a reminder needs both a change and a week", () => {
  const { vfs, reminder, remindsAfter } = reminderFor(WORK);
  reminder().noteCopy();
  expect(remindsAfter(9 * WEEK_MS)).toBe(false);
  reminder().noteCopy();
  vfs.writeText(MAIN, `${WORK}1`);
  expect([1, WEEK_MS].map(remindsAfter)).toEqual([false, true]);
});

test.each(["soon", "", String(999 * WEEK_MS)])("a stored time of %p does not silence it", (time) => {
  const { storage, remindsAfter } = reminderFor(WORK);
  new Settings(storage).set("reminded", time);
  expect(remindsAfter(0)).toBe(true);
});

test("the studio opens with the notice, and a copy takes it away", () => {
  openStudio(storageWith({ "main.tw": WORK }));
  expect(find(".notices").textContent).toContain("no recent copy");
  click("Download a copy");
  expect(find(".notices").textContent).not.toContain("no recent copy");
});

test("a file of a bundled game is no work until it is changed", () => {
  const bundled = { "/system/games/big/art.tw": WORK };
  openStudio(storageWith({ "art.tw": WORK }), bundled);
  expect(find(".notices").textContent).not.toContain("no recent copy");
  openStudio(storageWith({ "art.tw": `${WORK}1` }), bundled);
  expect(find(".notices").textContent).toContain("no recent copy");
});
