// The Compiled tab: the open file's tokens, tree and JavaScript. On a page, it shows the block that was tried last.
// Does no work while out of sight. Tests: tests/studio/compiled.test.ts

import type { Steps } from "../../lang/steps.ts";
import { ProgramWorkspace } from "../../project/workspace.ts";
import { count, shorten } from "../../text/words.ts";
import { isTwig } from "../../vfs/path.ts";
import { debounce } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { LatestWork } from "../widgets/slices.ts";
import { Tabs } from "../widgets/tabs.ts";
import { coloured } from "../highlight/coloured.ts";
import type { Lines, Subject } from "./phases.ts";

const loadPhases = (): typeof import("./phases.ts") => require("./phases.ts");

const REDRAW_DELAY_MS = 200;
/** Enough for each of the games. */
const MAX_LINES = 6_000;
const MAX_LINE_LENGTH = 500;
/** A listing is coloured a block at a time, and the browser lays out only the blocks in sight. compiled.css has this number too. */
const LINES_PER_BLOCK = 100;
const HINT = "Open a .tw file, or press Try it in a chapter, to see what the compiler makes of it.";

export function addCompiledView(parts: Parts): void {
  const { store, results, platform } = parts;
  const tabs = new Tabs("Phases");
  const optimised = element("input", { type: "checkbox", class: "switch" });
  const title = "Show the code that really runs. It is faster, and harder to read";
  const toggle = element("label", { class: "compiled-switch", title }, optimised, "Optimised");
  const panel = element("div", { id: "compiled", class: "compiled" }, tabs.element, toggle);
  const drawing = new LatestWork(platform.timers);
  const javaScript = (subject: Subject): Steps<Lines> =>
    loadPhases().listJavaScript(subject, new ProgramWorkspace(platform.vfs, subject.file), {
      optimise: optimised.checked,
    });
  const phases = [
    { label: "Tokens", list: (subject: Subject) => loadPhases().listTokens(subject) },
    { label: "Tree", list: (subject: Subject) => loadPhases().drawTree(subject) },
    { label: "JavaScript", list: javaScript },
  ].map((phase) => ({
    ...phase,
    listing: element("pre", { id: `compiled-${phase.label.toLowerCase()}`, tabindex: "0" }),
  }));

  function draw(): void {
    drawing.drop();
    const phase = phases.find(({ listing }) => !listing.hidden);
    if (panel.hidden || !phase) return;
    const subject = subjectOf(parts);
    const { listing, list } = phase;
    toggle.hidden = list !== javaScript;
    listing.classList.toggle("compiled-hint", !subject);
    if (subject) drawing.start(showLines(list(subject)), (blocks) => listing.replaceChildren(...blocks));
    else listing.replaceChildren(HINT);
  }

  for (const { label, listing } of phases) tabs.add(label, listing, draw);
  optimised.addEventListener("change", draw);
  results.add("Compiled", panel, draw);
  tabs.choose(phases.length - 1);
  store.watch(({ path }) => [path], draw);
  const drawSoon = debounce(platform.timers, REDRAW_DELAY_MS, draw);
  store.watch(
    ({ text, run }) => [text, run.problems],
    () => {
      drawing.drop();
      if (!panel.hidden) drawSoon();
    },
  );
  // Whoever presses Run or Try it wants to see what the program prints.
  store.watch(
    ({ run }) => [run.start],
    ({ run }) => run.start?.byHand && !panel.hidden && results.choose(0),
  );
}

function subjectOf({ store, runner: { tried } }: Parts): Subject | null {
  const { path, text } = store.state;
  if (path !== null && isTwig(path)) return { file: path, source: text };
  return tried?.page === path ? { file: path, source: text.slice(tried.block.start, tried.block.end) } : null;
}

function* showLines(listing: Steps<Lines>): Steps<HTMLElement[]> {
  const lines: string[] = [];
  for (const line of yield* listing) {
    const isFull = lines.length === MAX_LINES;
    lines.push(
      isFull ? `… Only the first ${count(MAX_LINES, "line")} are shown.` : shorten(line, MAX_LINE_LENGTH),
    );
    if (isFull) break;
    if (lines.length % LINES_PER_BLOCK === 0) yield;
  }
  const language = /^(\/\/|function) /.test(lines.at(0) ?? "") ? "script" : "plain";
  const blocks: HTMLElement[] = [];
  while (lines.length > 0) {
    const text = lines.splice(0, LINES_PER_BLOCK).join("\n") + (lines.length > 0 ? "\n" : "");
    blocks.push(element("span", { class: "compiled-block" }, ...coloured(text, language)));
    yield;
  }
  return blocks;
}
