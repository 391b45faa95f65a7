// The Watch field in the State tab, and a row for each watch. The watches stay from one run to the next.
// Tests: tests/studio/why.test.ts

import { isTrue } from "../../replay/why/sample.ts";
import type { Watch } from "../../replay/why/watch.ts";
import { commas } from "../../text/words.ts";
import { element, iconButton, isComposing, VERBATIM } from "../widgets/dom.ts";
import type { Asker } from "./asker.ts";
import type { Series } from "./plot.ts";

const COLOURS = [
  "var(--token-library)",
  "var(--depth-3)",
  "var(--depth-1)",
  "var(--depth-2)",
  "var(--token-constant)",
];

interface Row {
  readonly element: HTMLElement;
  readonly value: HTMLElement;
  readonly finders: HTMLElement;
  readonly colour: string;
}

export class WatchList {
  readonly field = element("input", {
    class: "field",
    "aria-label": "Watch",
    placeholder: "Watch an expression",
    title: "Enter adds the watch. A number is plotted along the timeline, and a test can be found there.",
    ...VERBATIM,
  });
  readonly element = element("ul", { class: "watches" });
  private readonly rows = new Map<string, Row>();

  constructor(private readonly asker: Asker) {
    this.field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || isComposing(event) || event.ctrlKey || event.metaKey) return;
      const text = this.field.value.trim();
      this.field.value = "";
      if (text !== "" && !this.rows.has(text)) this.add(text);
    });
  }

  /** Gives the watches to the session on the stage. */
  handOver(): void {
    this.asker.parts.runner.session?.questions.setWatches([...this.rows.keys()]);
    this.asker.redraw();
  }

  draw(): void {
    const questions = this.asker.parts.runner.session?.questions;
    for (const [text, { value, finders }] of this.rows) {
      const watch = this.watchOf(text);
      const reading = watch ? questions?.read(watch) : { text: "", isError: false, sample: 0 };
      if (!reading) continue;
      if (value.textContent !== reading.text) value.textContent = reading.text;
      value.classList.toggle("failed", reading.isError);
      // A test may well fail in some frames, and still be true in others.
      finders.hidden =
        typeof reading.sample === "number" || (reading.isError && !watch?.samples.some(isTrue));
    }
  }

  series(): Series[] {
    return Array.from(this.rows, ([text, { colour }]) => ({
      name: text,
      colour,
      samples: this.watchOf(text)?.samples ?? [],
    }));
  }

  private watchOf(text: string): Watch | undefined {
    return this.asker.parts.runner.session?.questions.watches.find((watch) => watch.text === text);
  }

  private add(text: string): void {
    const taken = Array.from(this.rows.values(), ({ colour }) => colour);
    const colour = COLOURS.find((free) => !taken.includes(free)) ?? COLOURS[taken.length % COLOURS.length];
    const value = element("span", { class: "watch-value" });
    const finders = element(
      "span",
      { class: "watch-finders" },
      iconButton({
        label: "Find previous",
        icon: "chevron-left",
        onClick: () => this.find(text, -1),
      }),
      iconButton({ label: "Find next", icon: "chevron", onClick: () => this.find(text, 1) }),
    );
    const remove = iconButton({ label: "Remove watch", icon: "close", onClick: () => this.remove(text) });
    const row = element("li", {}, element("code", { title: text }, text), value, finders, remove);
    row.style.setProperty("--colour", colour);
    this.rows.set(text, { element: row, value, finders, colour });
    this.element.append(row);
    this.handOver();
    this.draw();
  }

  private remove(text: string): void {
    this.rows.get(text)?.element.remove();
    this.rows.delete(text);
    this.handOver();
    this.field.focus();
  }

  private find(text: string, direction: 1 | -1): void {
    const [session, watch] = [this.asker.pause(), this.watchOf(text)];
    if (!session || !watch) return;
    session.questions.find(watch, direction, (frame) => {
      if (frame !== null) return session.seek(frame);
      const where = `${direction > 0 ? "after" : "before"} frame ${commas(Math.max(0, session.view.frame))}`;
      this.asker.answer.show(
        watch.hasGivenUp
          ? "The watch takes too long to be run in every frame."
          : `The test does not become true ${where}.`,
        [],
      );
    });
  }
}
