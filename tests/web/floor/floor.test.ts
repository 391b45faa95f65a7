// Checks all that the studio and the player use, bundled libraries too, against the oldest browsers that Twig supports.

import { expect, setDefaultTimeout, test } from "bun:test";
import { join, resolve } from "node:path";
import { parse } from "acorn";
import { bundle } from "../../../src/build/bundle.ts";
import { ROOT } from "../../../src/build/locations.js";
import { scratchFolder } from "../../build/scratch-folder.ts";
import { tooNewInScripts } from "./scripts.ts";
import { tooNewInStyles } from "./styles.ts";
import { FLOOR, lacking, type Use } from "./support.ts";

setDefaultTimeout(120_000);

/** Features that the floor lacks, and why each does no harm. */
const ALLOWED: Record<string, string> = {
  "css.properties.cursor": "iOS has no cursor.",
  "css.properties.resize": "It only turns off a handle that iOS does not have.",
  "css.properties.scrollbar-width": "Without it, a scrollbar shows.",
  "css.properties.scrollbar-color": "Without it, a scrollbar has its usual colours.",
  "css.properties.text-size-adjust": "Only phones enlarge text, and they have it.",
  "css.properties.overflow-anchor": "It only turns off scroll anchoring, which Safari does not have.",
  "css.properties.forced-color-adjust": "Safari forces no colours.",
  "css.properties.content-visibility": "It only saves time.",
  "css.properties.contain-intrinsic-height": "It goes with content-visibility.",
  "css.properties.contain-intrinsic-block-size": "It goes with content-visibility.",
  "css.selectors.selection": "iOS draws its own selection.",
  "api.HTMLCanvasElement.getContext.2d_context.options_willReadFrequently_parameter": "It only saves time.",
  "api.CanvasRenderingContext2D.textRendering": "It is a hint, and setting it does nothing elsewhere.",
  "api.PointerEvent.getCoalescedEvents": "Checked for.",
  "api.Element.currentCSSZoom": "Checked for.",
  "api.Element.contextmenu_event": "iOS has no right button. The file list has a long press.",
  "api.Element.wheel_event": "iOS has no wheel.",
  "api.Element.touchend_event": "A Mac has no touch screen.",
  "api.Window.beforeunload_event": "The studio also saves on visibilitychange and pagehide.",
  "javascript.builtins.Error.captureStackTrace": "fflate checks for it.",
  "javascript.builtins.Uint8Array.toHex": "@noble/hashes checks for it.",
  "javascript.builtins.Uint8Array.fromHex": "@noble/hashes checks for it.",
  "api.Scheduler.yield": "@noble/hashes checks for it.",
  "javascript.builtins.DisposableStack.dispose": "A namesake: an option of gifenc's own.",
};

const SCRIPTS = ["app.ts", "rescue.ts", "player/load.ts", "player/play.ts"];
/** The last edition whose syntax the whole floor reads. */
const EDITION = 2023;

const inWeb = (path: string) => join(ROOT, "src/web", path);
const featuresOf = (uses: Use[]) => uses.map(({ feature }) => feature);

function complaintsAbout(uses: Use[]): string[] {
  return uses
    .filter(({ feature }) => !Object.keys(ALLOWED).some((allowed) => `${feature}.`.startsWith(`${allowed}.`)))
    .map(
      ({ feature, place }) =>
        `${place} uses ${feature}, which ${lacking(feature).join(", ")} lacks. Write it another way: with longhands, or with ` +
        "the -webkit- property beside it. If the code checks for it first, or works well without it, add it to ALLOWED in " +
        "tests/web/floor/floor.test.ts with the reason.",
    );
}

test("the styles, as they are built, use nothing that the floor lacks", async () => {
  // The bundler rewrites CSS, and may join longhands into a shorthand.
  const css =
    (await bundle(inWeb("styles.css"), { minify: true })) +
    (await bundle(inWeb("player/player.css"), { minify: true }));
  expect(complaintsAbout(tooNewInStyles(css))).toEqual([]);
});

test("the scripts and their libraries use no syntax or API that the floor lacks", async () => {
  const { outputs, metafile } = await Bun.build({ entrypoints: SCRIPTS.map(inWeb), metafile: true });
  for (const output of outputs) parse(await output.text(), { ecmaVersion: EDITION, sourceType: "module" });
  const files = Object.keys(metafile?.inputs ?? {}).filter((path) => /\.m?[jt]s$/.test(path));
  expect(files.filter((path) => path.includes("node_modules/"))).not.toBeEmpty();
  expect(complaintsAbout(await tooNewInScripts(files.map((path) => resolve(path))))).toEqual([]);
});

test("the README states the floor", async () => {
  const readme = (await Bun.file(join(ROOT, "README.md")).text()).replaceAll(/\s+/g, " ");
  expect(readme).toContain(`Safari ${FLOOR.safari}, Chrome ${FLOOR.chrome} or Firefox ${FLOOR.firefox}`);
});

test.each([
  ["a { text-decoration: underline wavy red }", "properties.text-decoration.includes_color-and-style"],
  ["a { user-select: none }", "properties.user-select"],
  ["a { field-sizing: content }", "properties.field-sizing"],
  ["a { align-self: anchor-center }", "properties.align-self.anchor-center"],
  ["a { color: light-dark(red, blue) }", "types.color.light-dark"],
  ["a { color: rgb(from red r g b) }", "types.color.rgb.relative_syntax"],
  ["a { width: 1rcap }", "types.length.rcap"],
  ["a:popover-open { top: 0 }", "selectors.popover-open"],
  ["a { & b { top: 0 } }", "selectors.nesting"],
  ["@starting-style { a { top: 0 } }", "at-rules.starting-style"],
  ["@media (scripting: none) { a { top: 0 } }", "at-rules.media.scripting"],
])("a planted %s is found", (css, feature) => {
  expect(featuresOf(tooNewInStyles(css))).toContain(`css.${feature}`);
});

test("planted APIs are found, with or without types, and their namesakes are not", async () => {
  const folder = scratchFolder({
    "typed.ts": `export function planted(context: CanvasRenderingContext2D | null, box: HTMLElement) {
      if (context) context.filter = "none";
      Object.groupBy([1].filter(Boolean), String);
      new Set().union(new Set({ union: () => [] }.union()));
      new Map().keys().map(String);
      const { canParse } = URL;
      requestIdleCallback(() => box.focus({ focusVisible: true, preventScroll: true }));
      box.addEventListener("scrollend", () => (box.style.viewTransitionName = "a"));
    }`,
    "untyped.js":
      "export const planted = (text) => text.toWellFormed().at(0) + text.transferToFixedLength();",
  });
  expect(featuresOf(await tooNewInScripts([join(folder, "typed.ts"), join(folder, "untyped.js")]))).toEqual([
    "api.CanvasRenderingContext2D.filter",
    "javascript.builtins.Object.groupBy",
    "javascript.builtins.Set.union",
    "javascript.builtins.Iterator.map",
    "api.URL.canParse_static",
    "api.Window.requestIdleCallback",
    "api.HTMLElement.focus.options_focusVisible_parameter",
    "api.Document.scrollend_event",
    "css.properties.view-transition-name",
    "javascript.builtins.ArrayBuffer.transferToFixedLength",
  ]);
});
