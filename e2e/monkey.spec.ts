// A seeded monkey: random actions on the real page. It must meet no page error and no stuck state, and lose no saved text.
// For a long hunt: MONKEY_SEED=7 MONKEY_ACTIONS=3000 npm run e2e -- monkey

import { seededRandom } from "../src/runtime/random.ts";
import { STARTER } from "../src/vfs/system-files.ts";
import { expect, MAIN, type Studio, test } from "./studio.ts";

const SEED = Number(process.env.MONKEY_SEED ?? 1);
const ACTIONS = Number(process.env.MONKEY_ACTIONS ?? 120);

const SPIN = "(let spin (fn () (spin)))";
const COUNT = "(let n (ref/new 0)) (let count (fn () (ref/update n (fn (n) (+ n 1)))))";
const PROGRAMS = [
  '(include "/system/games/01-pong.tw")',
  '(include "/system/games/02-snake_test.tw")',
  `${COUNT} (gfx/on-frame (fn (t) (print (count)) (gfx/circle (math/rand-int 640) 99 9) (sound/tone 440 9)))`,
  `${COUNT} (gfx/on-frame (fn (t) (fs/write-text "log.txt" (str (count) (len (or (fs/read-text "log.txt") ""))))))`,
  `${COUNT} (gfx/on-frame (fn (t) (gfx/size (+ 9 (count)) 99) (assert (< (ref/get n) 12))))`,
  `${COUNT} ${SPIN} (gfx/on-frame (fn (t) (when (> (count) 8) (spin))))`,
  `${SPIN} (spin)`,
  '(print "</script> 🌱") (test "fails" (fn () (assert false)))',
  "(print (+ 1",
];
const ENTRIES = ["(ref/set n 0)", `${SPIN} (spin)`, "(let a 1)", "(gfx/clear 9 9 9)", "(/ 1 0)", "(oops"];
const KEYS = [
  "(",
  ")",
  '"',
  "1",
  "x",
  "Enter",
  "Backspace",
  "Tab",
  "Control+z",
  "Control+Shift+z",
  "Control+/",
  "Alt+ArrowUp",
];

class Monkey {
  readonly random = seededRandom(SEED);
  /** What the workspace's programs must hold. */
  readonly files = new Map([[MAIN, STARTER.text]]);
  names = 0;

  constructor(readonly studio: Studio) {}

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  async openAny() {
    const path = this.pick([...this.files.keys()]);
    await this.studio.open(path);
    await expect(this.studio.editor).toHaveValue(this.files.get(path));
    return path;
  }

  async edit(change: () => Promise<void>) {
    const path = await this.openAny();
    await change();
    this.files.set(path, await this.studio.editor.inputValue());
  }

  async giveName() {
    const name = `${this.pick(["a", "é b", "<b>"])}${++this.names}.tw`;
    await this.studio.explorer.getByRole("textbox").fill(name);
    await this.studio.page.keyboard.press("Enter");
    return `/workspace/${name}`;
  }

  /** A control may be switched off, or replaced, at any moment. Then the click does nothing, as a user's would. */
  async clickIfThere(selector: string) {
    await this.studio.page
      .locator(selector)
      .evaluateAll((all: HTMLElement[]) => all.find((one) => !one.hidden)?.click());
  }

  async checkNothingIsLostOrStuck() {
    const { studio } = this;
    // The first Stop may end only an entry of the prompt.
    for (let times = 0; times < 2; times++) await studio.button("Stop").click();
    await studio.page.locator("#repl").fill(`(str "alive " ${++this.names})`);
    await studio.page.keyboard.press("Enter");
    const stored = await studio.page.evaluate(() => Object.entries(localStorage));
    const programs = stored.flatMap(([key, text]) =>
      /^twig:v1:file:.*\.tw$/.test(key) ? [[key.slice(13), text] as const] : [],
    );
    expect(new Map(programs)).toEqual(this.files);
    await expect(studio.output).toContainText(`"alive ${this.names}"`);
  }
}

const DEEDS: Record<string, (monkey: Monkey, studio: Studio) => Promise<unknown>> = {
  write: (monkey, { editor }) => monkey.edit(() => editor.fill(monkey.pick(PROGRAMS))),
  writeAndRun: async (monkey, studio) => {
    await DEEDS.write(monkey, studio);
    await studio.runCurrentFile();
  },
  type: (monkey, { editor }) =>
    monkey.edit(async () => {
      for (let keys = 0; keys < 3; keys++) await editor.press(monkey.pick(KEYS));
    }),
  run: (monkey, studio) => studio.button(monkey.pick(["Run current file", "Run", "Reset"])).click(),
  stop: (_, studio) => studio.button("Stop").click(),
  test: (_, studio) => studio.chooseFromMenu("Run tests"),
  play: (monkey, { canvas }) => canvas.press(monkey.pick(["ArrowUp", "ArrowLeft", "r", "Escape"])),
  pauseOrResume: (monkey) => monkey.clickIfThere(".timeline button"),
  step: (monkey) => monkey.clickIfThere(".timeline button:last-of-type"),
  rewind: (monkey, { page }) =>
    page.locator("#timeline").evaluate((slider: HTMLInputElement, share) => {
      slider.valueAsNumber = share * Number(slider.max);
      if (!slider.disabled) slider.dispatchEvent(new Event("input"));
    }, monkey.random()),
  flip: (monkey, { page }) =>
    page.getByRole("checkbox", { name: monkey.pick(["Trail", "Auto-run"]) }).click(),
  onEdit: (monkey, { page }) =>
    page.locator("#on-edit").selectOption(monkey.pick(["Restart", "Replay", "Replay"])),
  look: (monkey, { page }) =>
    page.getByRole("tab", { name: monkey.pick(["Output", "State", "Tests", "Compiled"]) }).click(),
  ask: async (monkey, { page }) => {
    await page.locator("#repl").fill(monkey.pick(ENTRIES));
    await page.keyboard.press("Enter");
  },
  create: async (monkey, studio) => {
    await monkey.openAny();
    await studio.button("New file").click();
    monkey.files.set(await monkey.giveName(), "");
  },
  rename: async (monkey, studio) => {
    const path = await monkey.openAny();
    await studio.button("Rename").click();
    monkey.files.set(await monkey.giveName(), monkey.files.get(path));
    monkey.files.delete(path);
  },
  delete: async (monkey, studio) => {
    for (let left = monkey.files.size > 6 ? 3 : 1; left > 0 && monkey.files.size > 1; left--) {
      monkey.files.delete(await monkey.openAny());
      await studio.button("Delete").click();
      await studio.page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
    }
  },
  import: async (monkey, studio) => {
    const [name, text] = [`in${++monkey.names}.tw`, monkey.pick(PROGRAMS)];
    await studio.page
      .locator("#import")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await studio.expectOpen(`/workspace/${name}`);
    monkey.files.set(`/workspace/${name}`, text);
  },
  reloadOrCheck: async (monkey, studio) => {
    if (monkey.random() < 0.3) await studio.page.reload();
    else if (monkey.random() < 0.5) await monkey.checkNothingIsLostOrStuck();
  },
};

test(`${ACTIONS} random actions from seed ${SEED} lose nothing and break nothing`, async ({
  studio,
  page,
}) => {
  test.setTimeout(ACTIONS * 3000);
  page.setDefaultTimeout(20_000);
  const monkey = new Monkey(studio);
  await studio.visit(MAIN);
  for (let action = 0; action < ACTIONS; action++) {
    const deed = monkey.pick(Object.keys(DEEDS));
    await test.step(`${action}: ${deed}`, () => DEEDS[deed](monkey, studio));
  }
  await monkey.checkNothingIsLostOrStuck();
});
