// The strip under the timeline's slider. Numbers are curves, each on its own scale, and the frames in which something is
// true are bands. A click or a drag goes to the frame under it. Tests: tests/studio/why.test.ts, e2e/running/why.spec.ts

import type { SessionView } from "../../replay/session-view.ts";
import type { Sample } from "../../replay/why/sample.ts";
import { briefly } from "../../runtime/data/show.ts";
import { element } from "../widgets/dom.ts";

const SVG = "http://www.w3.org/2000/svg";
/** The picture is stretched across the strip. Its height is in pixels. */
const COLUMNS = 400;
const CURVE_HEIGHT = 36;
const BAND_HEIGHT = 8;

export interface Series {
  readonly name: string;
  readonly colour: string;
  /** By frame. */
  readonly samples: readonly (Sample | undefined)[];
}

/** The first and the last frame of the timeline. */
type Range = readonly [first: number, last: number];

export class Plot {
  readonly element = element("div", { class: "plot", role: "img", hidden: "" });
  private readonly picture = document.createElementNS(SVG, "svg");
  private range: Range = [0, 0];

  constructor(seek: (frame: number) => void) {
    const goTo = ({ clientX }: PointerEvent): void => {
      const { left, width } = this.element.getBoundingClientRect();
      const [first, last] = this.range;
      seek(Math.round(first + ((clientX - left) / width) * (last - first)));
    };
    this.picture.setAttribute("preserveAspectRatio", "none");
    this.element.append(this.picture);
    this.element.addEventListener("pointerdown", (event) => {
      this.element.setPointerCapture(event.pointerId);
      goTo(event);
    });
    this.element.addEventListener(
      "pointermove",
      (event) => this.element.hasPointerCapture(event.pointerId) && goTo(event),
    );
  }

  show(view: SessionView | undefined, all: readonly Series[]): void {
    const { element: strip, picture } = this;
    strip.hidden = !view?.length || all.length === 0;
    if (!view || strip.hidden) return;
    const range = (this.range = [view.firstFrame, view.length - 1] as const);
    const curves = all.map(({ samples }) => curveOf(samples, range));
    let height = curves.some(Boolean) ? CURVE_HEIGHT : 0;
    const paths = all.map(({ colour, samples }, index) => {
      const path = document.createElementNS(SVG, "path");
      const curve = curves[index];
      if (!curve) height += BAND_HEIGHT;
      path.setAttribute("class", curve ? "plot-curve" : "plot-band");
      path.setAttribute("d", curve?.path ?? bandOf(samples, range, height - BAND_HEIGHT / 2));
      path.style.stroke = colour;
      return path;
    });
    picture.replaceChildren(...paths);
    picture.setAttribute("viewBox", `0 0 ${COLUMNS} ${height}`);
    strip.style.height = `${height}px`;
    strip.style.setProperty("--at", String(columnOf(view.frame, range) / COLUMNS));
    strip.title = all.map(({ name }, index) => name + (curves[index]?.scale ?? "")).join("\n");
    strip.setAttribute("aria-label", `Plot of ${strip.title}`);
  }
}

function columnOf(frame: number, [first, last]: Range): number {
  return Math.round((COLUMNS * (frame - first)) / Math.max(1, last - first));
}

/** Each column goes from its lowest number to its highest, so a spike of one frame shows. Null if there are no numbers. */
export function curveOf(samples: Series["samples"], range: Range): { path: string; scale: string } | null {
  const columns: { x: number; low: number; high: number; last: number; isJoined: boolean }[] = [];
  for (let frame = range[0]; frame <= range[1]; frame++) {
    const sample = samples[frame];
    if (typeof sample !== "number") continue;
    const [x, column] = [columnOf(frame, range), columns.at(-1)];
    if (column?.x !== x) {
      const isJoined = column !== undefined && typeof samples[frame - 1] === "number";
      columns.push({ x, low: sample, high: sample, last: sample, isJoined });
    } else {
      column.low = Math.min(column.low, sample);
      column.high = Math.max(column.high, sample);
      column.last = sample;
    }
  }
  if (columns.length === 0) return null;
  const least = Math.min(...columns.map(({ low }) => low));
  const most = Math.max(...columns.map(({ high }) => high));
  // Halves keep the difference of two huge numbers finite.
  const shareOf = (value: number): number =>
    most === least ? 0.5 : (most / 2 - value / 2) / (most / 2 - least / 2);
  const y = (value: number): string => (2 + (CURVE_HEIGHT - 4) * shareOf(value)).toFixed(1);
  const steps = columns.map(
    ({ x, low, high, last, isJoined }) => `${isJoined ? "L" : "M"}${x} ${y(low)}V${y(high)}V${y(last)}`,
  );
  return { path: steps.join(""), scale: `, from ${briefly(least, 20)} to ${briefly(most, 20)}` };
}

/** A stroke for each unbroken stretch of frames that are true. */
export function bandOf(samples: Series["samples"], range: Range, y: number): string {
  const strokes: [from: number, to: number][] = [];
  for (let frame = range[0]; frame <= range[1]; frame++) {
    if (samples[frame] !== true) continue;
    const [x, stroke] = [columnOf(frame, range), strokes.at(-1)];
    if (stroke && (samples[frame - 1] === true || x <= stroke[1] + 1)) stroke[1] = x;
    else strokes.push([x, x]);
  }
  return strokes.map(([from, to]) => `M${from - 1} ${y}H${to + 1}`).join("");
}
