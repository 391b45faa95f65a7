// The Calls tab: the frame's call tree, or a table of all the calls of one function, under the buttons that step through them.
// It does no work while it is out of sight. Tests: tests/studio/inspect/inspect.test.ts

import { countBefore, type Evaluation } from "../../replay/inspect/value-log.ts";
import { commas, count } from "../../text/words.ts";
import type { Parts } from "../parts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import type { Tab } from "../widgets/tabs.ts";
import { isTailCall, pageAround, type Row, rowsOf } from "./call-rows.ts";
import type { FrameValues, Step } from "./frame-values.ts";
import type { Reveal } from "./inspection.ts";
import { filledIn, resultOf } from "./listing.ts";
import { createCallStepper, showValue } from "./value-views.ts";

const VALUE_LENGTH = 32;
const OFF = "Switch on Inspect, under the canvas, to see the calls of a frame.";

const STEPS: readonly { step: Step; key: string; path: string }[] = [
  { step: "back over", key: "F9", path: "M13.5 10A5.6 5.6 0 0 0 3 8M2.5 4.5v4h4M8 12.5h.01" },
  { step: "back into", key: "Shift+F9", path: "M13 3L6 10M6 5.5V10h4.5M3 13h.01" },
  { step: "out", key: "Shift+F11", path: "M8 10V2.5M5 5.5l3-3 3 3M8 13.5h.01" },
  { step: "into", key: "F11", path: "M3 3l7 7M10 5.5V10H5.5M13 13h.01" },
  { step: "over", key: "F10", path: "M2.5 10A5.6 5.6 0 0 1 13 8M13.5 4.5v4h-4M8 12.5h.01" },
];

export class CallsTab {
  private readonly panel: HTMLElement;
  private readonly tab: Tab;
  private readonly note = element("p", { class: "state-empty" });
  private readonly stepper = element("span");
  private readonly bar = element("div", { class: "calls-bar" });
  private readonly tree = element("div", {
    class: "calls-body",
    role: "tree",
    tabindex: "0",
    "aria-label": "Call tree",
  });
  private readonly table = element("table", { role: "grid", tabindex: "0" });
  private readonly tableRoom = element("div", { class: "calls-body" }, this.table);
  private readonly toggle = button({
    label: "All calls",
    look: "quiet",
    tooltip: "List all the calls of this function",
    onClick: () => this.choose(!this.isTable),
  });
  private isTable = false;
  private rows: readonly Row[] = [];
  private readonly folds = new Map<Evaluation, boolean>();
  private shown: { values: FrameValues; selected: Evaluation | null } | null = null;

  constructor(private readonly parts: Parts) {
    const { inspection, results, commands } = parts;
    for (const { step, key, path } of STEPS) {
      const label = `Step ${step}`;
      const act = (): void => this.go(inspection.values?.after(step));
      this.bar.append(iconButton({ label, icon: { path }, tooltip: `${label} (${key})`, onClick: act }));
      commands.add("Inspect", {
        label,
        chords: [key],
        isEnabled: () => inspection.values !== null,
        needs: "Inspect to be on",
        onChoose: act,
      });
    }
    this.bar.append(this.stepper, this.toggle);
    this.panel = element(
      "div",
      { id: "calls", class: "calls" },
      this.note,
      this.bar,
      this.tree,
      this.tableRoom,
    );
    this.tab = results.add("Calls", this.panel, () => this.draw());
    for (const list of [this.tree, this.table])
      list.addEventListener("keydown", (event) => this.onKey(event as KeyboardEvent));
    inspection.watch(() => this.draw());
  }

  /** Brings the tab forward, with the table or with the tree. */
  choose(isTable: boolean): void {
    this.isTable = isTable;
    this.tab.choose();
  }

  private go(evaluation: Evaluation | null | undefined, reveal: Reveal = "scroll"): void {
    if (evaluation) this.parts.inspection.select(evaluation, reveal);
  }

  private draw(): void {
    const { inspection } = this.parts;
    const { values } = inspection;
    if (!values || values !== this.shown?.values) this.folds.clear();
    if (values && values.selected !== this.shown?.selected)
      for (const [call, isOpen] of this.folds)
        if (!isOpen && values.selected && values.contains(call, values.selected)) this.folds.delete(call);
    this.shown = values && { values, selected: values.selected };
    if (this.panel.hidden) return;
    values?.inspected.enter();
    const call = values?.selectedCall;
    const isTable = this.isTable && Boolean(call);
    this.rows = values && !isTable ? rowsOf(values, this.folds) : [];
    this.tree.replaceChildren(...(values ? this.rows.map((row) => this.createRow(values, row)) : []));
    this.table.replaceChildren(...(call && isTable ? this.createTable(values, call) : []));
    this.tree.hidden = this.rows.length === 0;
    this.tableRoom.hidden = !isTable;
    this.note.hidden = !(this.bar.hidden = this.tree.hidden && !isTable);
    this.note.textContent = values
      ? "This code called none of the program’s functions."
      : inspection.note || OFF;
    this.toggle.disabled = !call;
    this.toggle.setAttribute("aria-pressed", String(isTable));

    const focused = [...this.stepper.querySelectorAll("button")].findIndex(
      (each) => each === document.activeElement,
    );
    const isRepeated = call && values.log.counts[call.point] > 1;
    this.stepper.replaceChildren(
      isRepeated ? createCallStepper(inspection, values, call.point, () => this.choose(true)) : "",
    );
    this.stepper.querySelectorAll("button")[focused]?.focus();
    this.showSelection(isTable ? this.table : this.tree, isTable ? this.tableRoom : this.tree);
  }

  /** scrollIntoView() would scroll the page too, where the panes are stacked. */
  private showSelection(list: HTMLElement, scroller: HTMLElement): void {
    const row = list.querySelector('[aria-selected="true"]');
    if (!row) return list.removeAttribute("aria-activedescendant");
    list.setAttribute("aria-activedescendant", (row.id = `call-${this.shown?.selected?.index}`));
    const [{ top, bottom }, room] = [row.getBoundingClientRect(), scroller.getBoundingClientRect()];
    if (top < room.top || bottom > room.bottom) scroller.scrollTop += top - (room.top + room.bottom) / 2;
  }

  private createRow(values: FrameValues, { evaluation, depth, isOpen, rest }: Row): HTMLElement {
    const isSelected = !rest && evaluation === values.selected;
    const row = element("div", {
      role: "treeitem",
      "aria-level": String(depth + 1),
      "aria-selected": String(isSelected),
    });
    const fold = element(
      "span",
      { class: "call-fold", "aria-hidden": "true" },
      isOpen === undefined ? "" : isOpen ? "▾" : "▸",
    );
    row.style.setProperty("--depth", String(depth));
    if (isOpen !== undefined) row.setAttribute("aria-expanded", String(isOpen));
    if (rest) row.append(fold, element("i", {}, `… ${count(rest.count, rest.noun)}`));
    else {
      const [, head, tail] = /^(\S*)(.*)$/s.exec(filledIn(values, evaluation)) ?? [];
      const mark = isTailCall(evaluation)
        ? element("i", { role: "img", "aria-label": "tail call", title: "A tail call" }, "↪ ")
        : "";
      row.append(
        fold,
        mark,
        element("b", {}, head),
        tail,
        element("i", {}, " → "),
        ...showResult(values, evaluation),
      );
    }
    row.addEventListener("click", ({ target }) => {
      if (isOpen !== undefined && (target === fold || !isOpen)) this.folds.set(evaluation, !isOpen);
      if (target === fold && isOpen !== undefined) this.draw();
      else this.go(evaluation);
    });
    return row;
  }

  private createTable(values: FrameValues, chosen: Evaluation): HTMLElement[] {
    const { name, params } = values.points[chosen.point];
    const calls = values.callsOf(chosen.point);
    const { start, end } = pageAround(countBefore(calls, chosen.index), calls.length);
    const headings = ["Call", ...params.map((param) => param.name), "Result"];
    const rows = calls.slice(start, end).map((call) => {
      const args = (call.args ?? []).map((value) =>
        showValue(values, { value, writes: call.writesBefore }, VALUE_LENGTH),
      );
      const cells = [[commas(call.ordinal + 1)], ...args, showResult(values, call)].map((cell) =>
        element("td", {}, ...cell),
      );
      const row = element("tr", { "aria-selected": String(call === chosen) }, ...cells);
      row.addEventListener("click", () => this.go(call));
      return row;
    });
    const more = (label: string, ordinal: number): HTMLElement[] => {
      if (ordinal < 0 || ordinal >= values.log.counts[chosen.point]) return [];
      const onClick = (): void => {
        this.table.focus({ preventScroll: true });
        this.parts.inspection.select({ point: chosen.point, ordinal });
      };
      return [
        element(
          "tr",
          {},
          element("td", { colspan: String(headings.length) }, button({ label, look: "quiet", onClick })),
        ),
      ];
    };
    this.table.setAttribute("aria-label", `Calls of ${name || "a function"}`);
    return [
      element(
        "thead",
        {},
        element("tr", {}, ...headings.map((heading) => element("th", { scope: "col" }, heading))),
      ),
      element(
        "tbody",
        {},
        ...more("Earlier calls", calls[start].ordinal - 1),
        ...rows,
        ...more("Later calls", calls[end - 1].ordinal + 1),
      ),
    ];
  }

  private onKey(event: KeyboardEvent): void {
    const { inspection } = this.parts;
    const { values } = inspection;
    if (!values || event.target !== event.currentTarget) return;
    const call = values.selectedCall;
    const at = this.rows.findIndex(({ evaluation, rest }) => !rest && evaluation === values.selected);
    const { evaluation, isOpen } = this.rows[at] ?? {};
    const move = (by: number): void => {
      if (this.tableRoom.hidden || !call) return this.go(this.rows[Math.max(0, at + by)]?.evaluation);
      const ordinal = call.ordinal + by;
      if (ordinal >= 0 && ordinal < values.log.counts[call.point])
        inspection.select({ point: call.point, ordinal });
    };
    const fold = (opens: boolean): void => {
      if (evaluation) this.folds.set(evaluation, opens);
      this.draw();
    };
    const act = new Map([
      ["ArrowDown", (): void => move(1)],
      ["ArrowUp", (): void => move(-1)],
      ["ArrowRight", (): void => (isOpen ? move(1) : fold(true))],
      ["ArrowLeft", (): void => (isOpen ? fold(false) : this.go(evaluation?.call))],
      ["Enter", (): void => this.go(values.selected, "focus")],
    ]).get(event.key);
    if (act) event.preventDefault();
    act?.();
  }
}

function showResult(values: FrameValues, call: Evaluation): (Node | string)[] {
  return showValue(values, resultOf(values, call), VALUE_LENGTH);
}
