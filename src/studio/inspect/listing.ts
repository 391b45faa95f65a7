// One file of an inspected frame: what goes at the end of each line, what did not run, and the value of any expression.
// Offsets count into the text as it was compiled. Knows no DOM. Tests: tests/studio/inspect/frame-values.test.ts

import type { Span } from "../../lang/span.ts";
import type { Evaluation } from "../../replay/inspect/value-log.ts";
import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { briefly } from "../../runtime/data/show.ts";
import type { Value } from "../../runtime/values.ts";
import { shorten } from "../../text/words.ts";
import type { TextRange } from "../model/model.ts";
import type { FrameValues } from "./frame-values.ts";

const LONGEST_ARGUMENT = 24;
const LONGEST_FORM = 90;
const MAX_FIELDS = 64;
const STRING_OR_COMMENT = /("(?:[^"\\]|\\[^])*")|;.*/g;

export interface Reading {
  readonly label: string;
  /** Undefined if the form never gave one. */
  readonly value: Value | undefined;
  /** How many ref writes there had been by then. */
  readonly writes: number;
  /** The record that the value was made from, if any. */
  readonly source?: Rec;
}

/** A name with its value, or a result. A result's label is its call with the arguments filled in, where that tells more. */
export interface LineValue extends Reading {
  readonly kind: "name" | "result" | "failure";
}

/** A number is the point of a function that was called more than once. */
export type LineItem = LineValue | number;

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

  /** In the order of the source. Lines count from 1. */
  itemsOn(line: number): LineItem[] {
    const { points, log } = this.values;
    const items = (this.byLine.get(line) ?? []).flatMap((point): LineItem[] => {
      const { kind, span } = points[point];
      const evaluation = this.values.shownFor(point);
      const isRepeated = kind === "function" && span.line === line && log.counts[point] > 1;
      return [...(isRepeated ? [point] : []), ...(evaluation ? this.valuesOf(evaluation, line) : [])];
    });
    // Beside anything else, a bare nil is noise.
    const telling = items.filter((item) => typeof item === "number" || item.label || item.value !== null);
    return telling.length > 0 ? telling : items;
  }

  private valuesOf(evaluation: Evaluation, line: number): LineValue[] {
    const { values } = this;
    const { point, value, args, parent, writesBefore, writesAfter: writes } = evaluation;
    const { kind, name, params } = values.points[point];
    if (args)
      return params.flatMap(({ name: label, span }, index): LineValue[] =>
        span.line === line ? [{ kind: "name", label, value: args[index], writes: writesBefore }] : [],
      );
    if (evaluation === values.failure || isUnfinishedCall(values, evaluation))
      return [
        { kind: values.failure ? "failure" : "result", label: filledIn(values, evaluation), value, writes },
      ];
    if (kind === "fn" || isCallee(values, point)) return [];
    const test = this.testOf(evaluation, line);
    if (value === undefined) return test;
    const result = resultOf(values, evaluation);
    if (kind === "let")
      return values.points.at(point + 1)?.kind === "fn" ? [] : [{ kind: "name", label: name, ...result }];

    if (parent && !parent.args && values.points[parent.point].span.line === line) {
      const isTest = evaluation.index === parent.index + 1 && this.testOf(parent, line).length > 0;
      // A form that gave no value leaves the line to its parts, unless it shows them itself.
      if (isTest || parent.value !== undefined || isUnfinishedCall(values, parent)) return test;
      if (kind === "name") return [{ kind: "name", label: name, ...result }];
    }
    const tellsMore = value === null && kind === "call" && hasDataParts(values, evaluation);
    return [...test, { kind: "result", label: tellsMore ? filledIn(values, evaluation) : "", ...result }];
  }

  /** The test of an `if` or a `when` whose branches go on below the line. */
  private testOf(form: Evaluation, line: number): LineValue[] {
    const { points } = this.values;
    const { kind, span } = points[form.point];
    if ((kind !== "if" && kind !== "cond") || !(span.end > this.starts[line])) return [];
    const test = this.values.partsOf(form).at(0);
    if (test?.value === undefined || points[test.point].span.line !== line) return [];
    return [{ kind: "name", label: "test", value: test.value, writes: test.writesAfter }];
  }

  /**
   * The smallest expression or parameter that holds the range. A call is followed by its arguments.
   * `absence` says why the first reading has no value, if it has none.
   */
  readAt({ start, end }: TextRange): { readings: Reading[]; absence: string } | null {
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
      return { readings: [reading], absence: "" };
    }
    if (!evaluation) {
      // The top level does not run in a frame, but its names still have their values.
      const isTopLevel = owner === null && kind !== "function" && values.inspected.frame >= 0;
      const value =
        isTopLevel && kind === "let"
          ? values.inspected.bindings().findLast(([bound]) => bound === name)?.[1]
          : undefined;
      const absence = isTopLevel ? "is top-level code, which runs before the frames" : "did not run here";
      return { readings: [{ label, value, writes: Infinity }], absence };
    }
    const parts = (kind === "call" ? argumentsOf(values, evaluation) : []).filter(
      (part) => values.points[part.point].kind !== "fn",
    );
    const readings = [evaluation, ...parts].map((each) => ({
      label: each === evaluation ? label : textOf(values, values.points[each.point].span),
      value: each.value,
      writes: each.writesAfter,
    }));
    return { readings, absence: "gave no value" };
  }
}

/** A call as it ran, with values in place of its arguments: `(gfx/rect 0 48 640 25)`. Any other form is as it was written. */
export function filledIn(values: FrameValues, evaluation: Evaluation): string {
  const { kind, name, span } = values.points[evaluation.point];
  if (evaluation.args)
    return `(${[name || "fn", ...evaluation.args.map((value) => inBrief(value, LONGEST_ARGUMENT))].join(" ")})`;
  const source = values.program.sources.get(span.file) ?? "";
  let [text, done] = ["", span.start];
  for (const { point, value } of kind === "call" ? argumentsOf(values, evaluation) : []) {
    const { start, end } = values.points[point].span;
    if (value === undefined || text.length > 10 * LONGEST_FORM) break;
    const between = source.slice(done, start).replace(STRING_OR_COMMENT, "$1");
    text += between.replace(/\s+/g, " ") + inBrief(value, LONGEST_ARGUMENT);
    done = end;
  }
  return shorten(text + textOf(values, { ...span, start: done }), LONGEST_FORM);
}

/** What a form or a call gave. The source of a record is the first argument of the call that gave it. */
export function resultOf(values: FrameValues, evaluation: Evaluation): Omit<Reading, "label"> {
  const { value, writesAfter: writes } = evaluation;
  let call: Evaluation | undefined = value instanceof Rec ? evaluation : undefined;
  while (call && !call.args && values.points[call.point].kind !== "call") call = values.partsOf(call).at(-1);
  const first = call && (call.args ? call.args.at(0) : argumentsOf(values, call).at(0)?.value);
  return { value, writes, source: first instanceof Rec ? first : undefined };
}

/**
 * A value as Twig would read it, if that fits. A longer record shows a few fields as `{x 1, y 2, …}`, which takes half the
 * room. Those that differ from `source` come first.
 */
export function inBrief(value: Value, length: number, source?: Rec): string {
  const text = briefly(value, length);
  if (!(value instanceof Rec) || !text.endsWith("…")) return text;
  const isKept = (slot: number): number => Number(source?.get(value.keyAt(slot)) === value.valueAt(slot));
  const slots = Array.from({ length: Math.min(value.slots, MAX_FIELDS) }, (_, slot) => slot);
  let fields = "";
  for (const slot of slots.toSorted((a, b) => isKept(a) - isKept(b))) {
    const field = value.valueAt(slot);
    if (field === undefined) continue;
    const part = field instanceof Rec ? "{…}" : field instanceof List ? "(…)" : briefly(field, length);
    const longer = `${fields}${shorten(value.keyAt(slot), length)} ${part}, `;
    if (fields && longer.length > length) return `{${fields}…}`;
    fields = longer;
  }
  return value.slots > MAX_FIELDS ? `{${fields}…}` : `{${fields.slice(0, -2)}}`;
}

export function argumentsOf(values: FrameValues, call: Evaluation): Evaluation[] {
  return values.partsOf(call).filter(({ point }) => !isCallee(values, point));
}

/** Whether it had all its arguments, and then failed or was stopped. */
function isUnfinishedCall(values: FrameValues, call: Evaluation): boolean {
  if (call.value !== undefined || values.points[call.point].kind !== "call") return false;
  return values.partsOf(call).every(({ value }) => value !== undefined);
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
