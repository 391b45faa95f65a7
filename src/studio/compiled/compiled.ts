// The Compiled tab: the open file's tokens, tree and JavaScript. On a page, it shows the block that was tried last.
// Does no work while out of sight. Tests: tests/studio/compiled.test.ts

import { compileSource } from "../../lang/compiler.ts";
import { renderDiagnostic } from "../../lang/errors/render-diagnostic.ts";
import { count, shorten } from "../../text/words.ts";
import { debounce } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import { isTwig } from "../model/paths.ts";
import { element } from "../widgets/dom.ts";
import { Tabs } from "../widgets/tabs.ts";
import { coloured } from "../highlight/coloured.ts";
import { drawTree, listTokens } from "./phases.ts";

const REDRAW_DELAY_MS = 200;
/** Enough for each of the games. Laying out much more would hold the page up. */
const MAX_LINES = 6_000;
const LONGEST_LINE = 500;
const HINT = "Open a .tw file, or press Try it in a chapter, to see what the compiler makes of it.";

interface Subject {
  readonly file: string;
  readonly source: string;
}

export function addCompiledView(parts: Parts): void {
  const { store, results, platform } = parts;
  const tabs = new Tabs("Phases");
  const panel = element("div", { id: "compiled", class: "compiled" }, tabs.element);
  const phases = [
    { label: "Tokens", linesOf: ({ source }: Subject) => listTokens(source) },
    { label: "Tree", linesOf: ({ source }: Subject) => drawTree(source) },
    { label: "JavaScript", linesOf: (subject: Subject) => javaScriptOf(subject, parts).split("\n") },
  ].map((phase) => ({
    ...phase,
    listing: element("pre", { id: `compiled-${phase.label.toLowerCase()}`, tabindex: "0" }),
  }));

  function draw(): void {
    const phase = phases.find(({ listing }) => !listing.hidden);
    if (panel.hidden || !phase) return;
    const subject = subjectOf(parts);
    phase.listing.classList.toggle("compiled-hint", !subject);
    const text = subject ? firstLines(phase.linesOf(subject)) : HINT;
    phase.listing.replaceChildren(...coloured(text, text.startsWith("function ") ? "script" : "plain"));
  }

  for (const { label, listing } of phases) tabs.add(label, listing, draw);
  results.add("Compiled", panel, draw);
  tabs.choose(phases.length - 1);
  store.watch(({ path }) => [path], draw);
  const drawSoon = debounce(platform.timers, REDRAW_DELAY_MS, draw);
  store.watch(
    ({ text, run }) => [text, run.problems],
    () => panel.hidden || drawSoon(),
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

function javaScriptOf({ file, source }: Subject, { platform }: Parts): string {
  const { ok, js, diagnostics, sources } = compileSource(source, { file, files: platform.vfs });
  if (ok) return js;
  const reports = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { sources }));
  return ["There is no JavaScript until the program compiles.", ...reports].join("\n\n");
}

function firstLines(lines: Iterable<string>): string {
  const kept: string[] = [];
  for (const line of lines) {
    if (kept.length === MAX_LINES)
      return `${kept.join("\n")}\n… Only the first ${count(MAX_LINES, "line")} are shown.`;
    kept.push(shorten(line, LONGEST_LINE));
  }
  return kept.join("\n");
}
