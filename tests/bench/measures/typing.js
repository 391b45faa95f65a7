// From a key going down to the end of the frame that shows it: in the studio's editor, and in a textarea on its own.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";
import { ms, row, table, times, verdict } from "../report.js";

/** Letters, brackets, quotes and line ends, so that pairing, indenting and completion all take part. */
const TYPED = '(let greet (fn (name)\n(print "hello" name (math/floor 1.5))))\n';
/** The gap between a quick typist's keys. What the editor puts off falls into it, and delays the next key if it is slow. */
const GAP_MS = 90;
/** The two take turns, and each keeps its best turn, so that other work on the machine favours neither. */
const TURNS = 3;
const SETTLE_MS = 1_500;

export async function typing(context) {
  table("A keystroke to its paint, in the middle of a file (by the clock)", [
    "Lines",
    "Editor, median",
    "Editor, 9 in 10",
    "Bare textarea, median",
    "Ratio of medians",
  ]);
  const results = [];
  for (const lines of [500, 5000]) {
    const [editorTurns, bareTurns] = [[], []];
    for (let turn = 0; turn < TURNS; turn++) {
      editorTurns.push(await measure(context, `${pathToFileURL(PAGE).href}#open=/workspace/main.tw`, lines));
      bareTurns.push(await measure(context, "about:blank", lines));
    }
    const [editor, bare] = [editorTurns, bareTurns].map(
      (turns) => turns.toSorted((a, b) => a(0.5) - b(0.5))[0],
    );
    results.push({ median: editor(0.5), ratio: editor(0.5) / bare(0.5) });
    row([lines, ms(editor(0.5)), ms(editor(0.9)), ms(bare(0.5)), times(editor(0.5) / bare(0.5))]);
  }
  verdict(
    "at most 16 ms at 500 lines, and 1.5× at 5,000",
    results[0].median <= 16 && results[1].ratio <= 1.5,
  );
}

export function program(lines) {
  const definition = (index) =>
    `; Step ${index}.\n(let step-${index} (fn (x y)\n  (let sum (+ x (* y ${index})))\n  (str "sum: " (math/round sum))))\n\n`;
  return Array.from({ length: lines / 5 }, (_, index) => definition(index)).join("");
}

/** Gives the time that a share of the keystrokes stayed within. */
function measure(context, url, lines) {
  return withPage({ ...context, url }, async ({ page }) => {
    if (url === "about:blank")
      await page.setContent(
        '<textarea id="editor" wrap="off" spellcheck="false" style="width: 660px; height: 740px; font: 13px/20px monospace">',
      );
    await page.locator("#editor").evaluate(prepare, program(lines));
    await page.keyboard.type("\n");
    // Taking in the whole file at once sets off a compile and a run, which are no part of typing.
    await page.waitForTimeout(SETTLE_MS);
    await page.evaluate(() => (window.waits = []));
    for (const character of TYPED) {
      await page.waitForTimeout(GAP_MS);
      await page.keyboard.type(character);
    }
    if (!(await page.locator("#editor").inputValue()).includes('(print "hello" name (math/floor 1.5))))\n'))
      throw new Error("The typed text did not arrive.");
    const waits = (await page.evaluate(() => Promise.all(window.waits))).toSorted((a, b) => a - b);
    return (share) => waits[Math.floor(share * waits.length)];
  });
}

function prepare(editor, text) {
  editor.value = text;
  editor.dispatchEvent(new Event("input"));
  editor.focus();
  const middle = text.indexOf("\n\n", text.length / 2) + 1;
  editor.setSelectionRange(middle, middle);
  // A message posted from an animation frame arrives once that frame is painted.
  const painted = (began) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - began);
        port2.postMessage(null);
      }),
    );
  window.addEventListener("keydown", ({ timeStamp }) => window.waits?.push(painted(timeStamp)), true);
}
