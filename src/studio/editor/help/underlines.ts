// Underlines what the compiler would refuse, a moment after the typing stops, and knows which problem is at the caret.
// It runs nothing and saves nothing. Tests: tests/studio/editor/help.test.ts, tests/studio/quick-fix.test.ts

import { withText } from "../../../lang/includes.ts";
import type { Diagnostic } from "../../../lang/diagnostics.ts";
import { ProgramWorkspace } from "../../../project/workspace.ts";
import { followEdit } from "../../documents/changes.ts";
import { debounce } from "../../widgets/debounce.ts";
import { LatestWork } from "../../widgets/slices.ts";
import type { TextRange } from "../../model/model.ts";
import type { Problem } from "../../model/run-model.ts";
import type { Parts } from "../../parts.ts";
import { analyse } from "../../files/late-compiler.ts";
import { lineEnd, lineStart } from "../commands/draft.ts";
import type { Editor } from "../editor.ts";
import { shownRange } from "../line-ends.ts";
import { followChange } from "../sheet/mark-layer.ts";

export const CHECK_DELAY_MS = 350;
/** A fix that renames can have thousands of edits. */
const MAX_PLACES = 20;

/** A stretch of the textarea that has to do with a problem. */
interface Place extends TextRange {
  readonly problem: Problem;
}

export class Underlines {
  private underlines: readonly Place[] = [];
  /** Where each problem's first fix would edit. A missing `)` belongs far from the `(` that is underlined. */
  private fixPlaces: readonly Place[] = [];
  private isUpToDate = false;
  private waiting: (() => void) | undefined;
  private readonly checking: LatestWork;

  constructor(
    private readonly editor: Editor,
    private readonly parts: Parts,
    private readonly onChecked: () => void,
  ) {
    const { timers } = parts.platform;
    this.checking = new LatestWork(timers);
    // A compile under way may save the work, and two analyses at once take twice the memory.
    const checkLater: () => void = debounce(timers, CHECK_DELAY_MS, () =>
      parts.store.state.run.compiling ? checkLater() : this.check(),
    );
    const checkSoon = (): void => {
      this.isUpToDate = false;
      if (editor.language === "twig") checkLater();
    };
    editor.listen((event) => {
      if (event.kind === "moved") return;
      this.checking.drop();
      this.waiting = undefined;
      this.underlines = event.kind === "changed" ? followChange(this.underlines, event.change) : [];
      this.fixPlaces = [];
      checkSoon();
    });
    // A file that comes or goes may be one that this file includes.
    parts.store.watch(({ tree }) => [tree], checkSoon);
  }

  /** Calls back once the text as it stands has been checked. An edit before then cancels the call. */
  whenChecked(done: () => void): void {
    if (this.editor.language !== "twig" || this.isUpToDate) return done();
    this.waiting = done;
    this.check();
  }

  private check(): void {
    const { path, language } = this.editor;
    if (language !== "twig" || this.isUpToDate) return;
    const found = this.parts.runner.compiler.findingsFor(path);
    if (found?.sources.get(path) === this.storedText)
      return this.finishCheck(found.diagnostics, found.sources);
    const { root, files } = new ProgramWorkspace(this.parts.platform.vfs, path);
    const file = root.toProgram(path);
    this.checking.start(analyse(file, withText(file, this.storedText, files)), ({ diagnostics, script }) =>
      this.finishCheck(
        diagnostics.map((diagnostic) => root.realDiagnostic(diagnostic)),
        root.realSources(script.sources),
      ),
    );
  }

  private finishCheck(diagnostics: readonly Diagnostic[], sources: Problem["sources"]): void {
    this.show(diagnostics.map((diagnostic) => ({ diagnostic, sources })));
    this.isUpToDate = true;
    const { waiting } = this;
    this.waiting = undefined;
    this.onChecked();
    waiting?.();
  }

  at(offset: number): Diagnostic | undefined {
    return this.underlines.findLast((place) => touches(place, offset, offset))?.problem.diagnostic;
  }

  /** The problem that is underlined at the offset, or else one on its line that has a fix. The run's own error counts too. */
  near(offset: number): Problem | undefined {
    const { text } = this.editor.draft;
    const fixable = [...this.crashPlaces(), ...this.fixPlaces, ...this.underlines].filter(
      ({ problem: { diagnostic } }) => diagnostic.fixes.length > 0 || diagnostic.remedy,
    );
    const isHere = (place: Place): boolean => touches(place, offset, offset);
    const isOnLine = (place: Place): boolean =>
      touches(place, lineStart(text, offset), lineEnd(text, offset));
    return (fixable.findLast(isHere) ?? this.underlines.findLast(isHere) ?? fixable.findLast(isOnLine))
      ?.problem;
  }

  /** With the file's own line ends, so that a fix's offsets count into its document. */
  private get storedText(): string {
    return this.parts.controller.documents.open?.text ?? "";
  }

  private crashPlaces(): Place[] {
    return this.parts.store.state.run.problems.flatMap((problem) => {
      const { span, remedy } = problem.diagnostic;
      const [before, now] = [problem.sources.get(span.file), this.storedText];
      if (!remedy || span.file !== this.editor.path || before === undefined) return [];
      const range = followEdit(span, before, now);
      const isIntact = now.slice(range.start, range.end) === before.slice(span.start, span.end);
      return isIntact ? [{ ...shownRange(now, range), problem }] : [];
    });
  }

  private show(problems: readonly Problem[]): void {
    const { path, draft, sheet } = this.editor;
    const stored = this.storedText;
    const place = (problem: Problem, range: TextRange): Place => {
      const { start, end } = stored.length === draft.text.length ? range : shownRange(stored, range);
      return { problem, start, end: Math.min(end, lineEnd(draft.text, start)) };
    };
    const own = problems.filter(({ diagnostic }) => diagnostic.span.file === path);
    this.underlines = own.map((problem) => place(problem, problem.diagnostic.span));
    this.fixPlaces = own.flatMap((problem) =>
      (problem.diagnostic.fixes.at(0)?.edits.slice(0, MAX_PLACES) ?? []).map((edit) => place(problem, edit)),
    );
    for (const severity of ["error", "warning"] as const)
      sheet.mark(
        severity,
        this.underlines.filter(({ problem }) => problem.diagnostic.severity === severity),
      );
  }
}

function touches(range: TextRange, start: number, end: number): boolean {
  return range.start <= end && start <= range.end;
}
