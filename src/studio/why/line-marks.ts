// A click on a line number marks the frames in which that line ran. A second click takes the marks away.
// Tests: tests/studio/why.test.ts, e2e/running/why.spec.ts

import type { Program } from "../../lang/program.ts";
import { pointsOn } from "../../replay/why/coverage.ts";
import { commas, count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import type { Editor } from "../editor/editor.ts";
import { element } from "../widgets/dom.ts";
import { type Asker, link, Note, showTimeline } from "./asker.ts";
import type { Series } from "./plot.ts";

export class LineMarks {
  readonly note = new Note(
    () => this.clear(),
    () => showTimeline(this.asker.parts),
  );
  private readonly badge = element("div", { class: "marked-line", hidden: "" });
  /** `file` is the program's path, and `line` counts from 1. */
  private marked: { readonly file: string; readonly line: number; readonly points: number[] } | null = null;
  private frames: (boolean | undefined)[] = [];

  constructor(private readonly asker: Asker) {
    const { parts } = asker;
    parts.editorExtensions.push((editor) => this.extend(editor));
    parts.store.watch(
      ({ path }) => [path],
      () => this.placeBadge(),
    );
    // An edit may move the line.
    parts.store.watch(
      ({ edits, run }) => [edits, run.start],
      () => this.clear(),
    );
  }

  clear(): void {
    if (!this.marked) return;
    this.marked = null;
    this.asker.parts.runner.session?.questions.cover(null);
    this.note.hide();
    this.placeBadge();
    this.asker.redraw();
  }

  /** Brings the note up to date, and gives the marks for the plot. */
  draw(): Series[] {
    const { marked } = this;
    const { session } = this.asker.parts.runner;
    if (!marked || !session) return [];
    const name = `Line ${marked.line} of ${nameOf(marked.file)}`;
    this.frames = session.questions.coverage.framesOf(marked.points);
    const known = this.frames.filter((ran) => ran !== undefined);
    if (known.length === 0) this.note.show(`${name}: looking for the frames in which it ran.`);
    else
      this.note.show(
        `${name} ran in ${commas(known.filter(Boolean).length)} of ${count(known.length, "frame")}.`,
      );
    return [{ name, colour: "var(--accent)", samples: this.frames }];
  }

  private extend(editor: Editor): void {
    const { parts } = this.asker;
    const { sheet } = editor;
    sheet.gutter.prepend(this.badge);
    sheet.gutter.addEventListener("click", (event) => {
      const line = sheet.lineAt(event);
      if (line !== null && !(event.target as Element).closest("button")) this.toggle(editor.path, line + 1);
    });
    parts.commands.add("Check", {
      label: "Mark when this line ran",
      isEnabled: () => this.programPathOf(editor.path) !== undefined,
      needs: "an open file of a game that has been played",
      onChoose: () =>
        this.toggle(editor.path, editor.draft.text.slice(0, editor.draft.start).split("\n").length),
    });
  }

  /** Undefined unless the file is a part of a program that has frames on record. */
  private programPathOf(path: string): string | undefined {
    const { parts } = this.asker;
    const view = parts.runner.session?.view;
    if (!view?.length) return undefined;
    return [...view.program.sources.keys()].find((file) => parts.runner.realPath(file) === path);
  }

  private toggle(path: string, line: number): void {
    const { asker, marked } = this;
    const file = this.programPathOf(path);
    if (file === undefined) return;
    if (marked?.file === file && marked.line === line) return this.clear();
    if (asker.parts.runner.session?.view.program.sources.get(file) !== asker.parts.controller.readText(path))
      return asker.answer.show(`${nameOf(path)} has changed since it ran. Run it again to mark a line.`, []);
    asker.parts.inspection.withProbed((probed) => this.mark(probed, file, line));
  }

  private mark(probed: Program, file: string, line: number): void {
    const points = pointsOn(probed, file, line);
    if (points.length === 0) {
      this.clear();
      return this.asker.answer.show(
        `Line ${line} has no code to mark. Choose a line on which a form starts.`,
        [],
      );
    }
    this.marked = { file, line, points };
    this.asker.pause()?.questions.cover(probed);
    this.note.show("", [
      link("Previous mark", () => this.goToMark(-1)),
      link("Next mark", () => this.goToMark(1)),
    ]);
    this.placeBadge();
    this.draw();
  }

  private goToMark(direction: 1 | -1): void {
    const { session } = this.asker.parts.runner;
    if (!session) return;
    const { frame: shown } = session.view;
    const frame =
      direction > 0
        ? this.frames.indexOf(true, shown + 1)
        : this.frames.slice(0, Math.max(0, shown)).lastIndexOf(true);
    if (frame >= 0) session.seek(frame);
  }

  private placeBadge(): void {
    const { marked, badge } = this;
    const { parts } = this.asker;
    badge.hidden = !marked || parts.runner.realPath(marked.file) !== parts.store.state.path;
    if (marked) badge.style.setProperty("--line-index", String(marked.line - 1));
  }
}
