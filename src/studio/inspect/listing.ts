// One file of an inspected frame: what goes at the end of each line, what did not run, and the value of any expression.
// Offsets count into the text as it was compiled. Knows no DOM. Tests: tests/studio/inspect/frame-values.test.ts

import type { Span } from "../../lang/span.ts";
import type { Evaluation } from "../../replay/inspect/value-log.ts";
import { briefly } from "../../runtime/data/show.ts";
import type { Value } from "../../runtime/values.ts";
import { shorten } from "../../text/words.ts";
import type { TextRange } from "../model/model.ts";
import type { FrameValues } from "./frame-values.ts";

const LONGEST_ARGUMENT = 24;
const LONGEST_FORM = 90;

export interface Reading {
  readonly label: string;
  /** Undefined if the form never gave one. */
  readonly value: Value | undefined;
  /** How many ref writes there had been by then. */
  readonly writes: number;
}

/** A name with its value, or a result. A result's label is its call with the arguments filled in, where that tells more. */
export interface LineValue extends Reading {
  readonly kind: "name" | "result" | "failure";
}

export enum Shade {
  Plain,
  Dimmed,
  Selected,
}

export class Listing {
  readonly text: string;
  readonly lines: readonly string[];
  /** The offset of each line. */
  readonly starts: readonly number[];
  /** The file's points, outer ones first. */
  private readonly own: number[];
  private readonly byLine = new Map<number, number[]>();

  constructor(
    readonly values: FrameValues,
    readonly file: string,
  ) {
    const { points, program } = values;
    this.text = program.sources.get(file) ?? "";
    this.lines = this.text.split(/\r\n?|\n/);
    this.starts = [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    this.own = [...points.keys()]
      .filter((point) => points[point].span.file === file)
      .toSorted((a, b) => points[a].span.start - points[b].span.start);
    for (const point of this.own) {
      const { span, params } = points[point];
      for (const line of new Set([span.line, ...params.map((param) => param.span.line)]))
        if (!this.byLine.get(line)?.push(point)) this.byLine.set(line, [point]);
    }
  }

  /** A shade for each character of the text. */
  shades(): Uint8Array {
    const { values } = this;
    const shades = new Uint8Array(this.text.length);
    for (const point of this.own) {
      const { kind, span, name } = values.points[point];
      // A `let` of a function is followed by its `fn`, and then by the function.
      const defined = values.points.at(point + 2);
      const isHeading = kind === "let" && defined?.kind === "function" && defined.name === name;
      const hasRun = values.shownFor(point) ?? (isHeading && values.shownFor(point + 2));
      shades.fill(hasRun ? Shade.Plain : Shade.Dimmed, span.start, span.end);
    }
    const span = values.selected && values.points[values.selected.point].span;
    if (span?.file === this.file)
      shades.fill(Shade.Selected, span.start, Math.min(span.end, this.starts[span.line] ?? Infinity));
    return shades;
  }

  /** The functions that start on a line and were called more than once. Lines count from 1. */
  repeatedOn(line: number): number[] {
    const { points, log } = this.values;
    return (this.byLine.get(line) ?? []).filter(
      (point) =>
        points[point].kind === "function" && points[point].span.line === line && log.counts[point] > 1,
    );
  }

  valuesOn(line: number): LineValue[] {
    const { values } = this;
    const found: LineValue[] = [];
    for (const point of this.byLine.get(line) ?? []) {
      const evaluation = values.shownFor(point);
      if (!evaluation) continue;
      const { kind, name, params } = values.points[point];
      const { value, args, parent, writesBefore, writesAfter: writes } = evaluation;
      for (const [index, { name: label, span }] of params.entries())
        if (span.line === line)
          found.push({ kind: "name", label, value: args?.[index], writes: writesBefore });
      const outer = parent && values.points[parent.point];
      // A form that gave no value leaves the line to its parts.
      const isOutermost = !parent || parent.args || outer?.span.line !== line || parent.value === undefined;
      const isArgumentOfFailure =
        parent === values.failure && outer?.kind === "call" && outer.span.line === line;
      if (evaluation === values.failure && !args)
        found.push({ kind: "failure", label: filledIn(values, evaluation), value, writes });
      else if (value === undefined || args || kind === "fn" || isCallee(values, point)) continue;
      else if (kind === "let") {
        if (values.points.at(point + 1)?.kind !== "fn")
          found.push({ kind: "name", label: name, value, writes });
      } else if (isOutermost && !isArgumentOfFailure) {
        const tellsMore = value === null && kind === "call" && hasDataParts(values, evaluation);
        if (kind === "name" && parent?.value === undefined)
          found.push({ kind: "name", label: name, value, writes });
        else
          found.push({ kind: "result", label: tellsMore ? filledIn(values, evaluation) : "", value, writes });
      }
    }
    return found;
  }

  /** The smallest expression or parameter that holds the range. A call that gave no value, or nil, is followed by its arguments. */
  readAt({ start, end }: TextRange): { span: Span; hasRun: boolean; readings: Reading[] } | null {
    const { values } = this;
    const holds = (span: Span): boolean => span.start <= start && end <= span.end;
    const point = this.own.findLast((each) => holds(values.points[each].span) && !isCallee(values, each));
    if (point === undefined) return null;
    const { kind, name, params, owner, span: whole } = values.points[point];
    const evaluation = values.shownFor(point);
    const index = params.findIndex((param) => holds(param.span));
    const span = params[index]?.span ?? whole;
    const label = kind === "let" ? name : textOf(values, span);
    if (evaluation && index >= 0) {
      const reading = { label, value: evaluation.args?.[index], writes: evaluation.writesBefore };
      return { span, hasRun: true, readings: [reading] };
    }
    if (!evaluation) {
      // The top level does not run in a frame, but its names still have their values.
      const isTopLevel = kind === "let" && owner === null;
      const value = isTopLevel
        ? values.inspected.bindings().findLast(([bound]) => bound === name)?.[1]
        : undefined;
      return { span, hasRun: false, readings: [{ label, value, writes: Infinity }] };
    }
    const parts =
      kind === "call" && (evaluation.value ?? null) === null ? argumentsOf(values, evaluation) : [];
    const readings = [evaluation, ...parts].map((each) => ({
      label: each === evaluation ? label : textOf(values, values.points[each.point].span),
      value: each.value,
      writes: each.writesAfter,
    }));
    return { span, hasRun: true, readings };
  }
}

/** A call as it ran, with values in place of its arguments: `(gfx/rect 0 48 640 25)`. Any other form is as it was written. */
export function filledIn(values: FrameValues, evaluation: Evaluation): string {
  const { kind, name, span } = values.points[evaluation.point];
  if (evaluation.args)
    return `(${[name || "fn", ...evaluation.args.map((value) => briefly(value, LONGEST_ARGUMENT))].join(" ")})`;
  const source = values.program.sources.get(span.file) ?? "";
  let [text, done] = ["", span.start];
  for (const { point, value } of kind === "call" ? argumentsOf(values, evaluation) : []) {
    const { start, end } = values.points[point].span;
    if (value === undefined || text.length > 10 * LONGEST_FORM) break;
    text += source.slice(done, start).replace(/(?:\s+;.*)*\s+/g, " ") + briefly(value, LONGEST_ARGUMENT);
    done = end;
  }
  return shorten(text + textOf(values, { ...span, start: done }), LONGEST_FORM);
}

export function argumentsOf(values: FrameValues, call: Evaluation): Evaluation[] {
  return values.partsOf(call).filter(({ point }) => !isCallee(values, point));
}

function hasDataParts(values: FrameValues, call: Evaluation): boolean {
  const parts = argumentsOf(values, call);
  return parts.length > 0 && parts.every(({ point }) => values.points[point].kind !== "fn");
}

/** The name at the start of a call stands for the call. */
function isCallee({ points }: FrameValues, point: number): boolean {
  const [call, { kind, span }] = [points[point - 1], points[point]];
  return kind === "name" && call?.kind === "call" && call.span.start + 1 === span.start;
}

function textOf({ program }: FrameValues, { file, start, end }: Span): string {
  const text = program.sources.get(file)?.slice(start, Math.min(end, start + 10 * LONGEST_FORM)) ?? "";
  return shorten(text.replace(/\s*\n\s*/g, " "), LONGEST_FORM / 2);
}
