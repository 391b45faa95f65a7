// The prompt under the output: Enter evaluates, Shift+Enter adds a line, and Up and Down recall earlier commands.
// Tests: tests/studio/results/prompt.test.ts

import { element, isComposing, VERBATIM } from "../widgets/dom.ts";

const MAX_ROWS = 6;

export function createPrompt(evaluate: (text: string) => void): HTMLElement {
  const field = element("textarea", {
    id: "repl",
    rows: "1",
    wrap: "off",
    "aria-label": "Prompt",
    placeholder: "Type an expression, such as (+ 1 2)",
    title: "Talks to the last program. Enter evaluates, and Up recalls.",
    ...VERBATIM,
  });
  const past: string[] = [];
  /** The index in `past` of the command that the field shows. At `past.length` it shows the draft. */
  let shown = 0;
  let draft = "";

  const fitRows = (): void => void (field.rows = Math.min(MAX_ROWS, field.value.split("\n").length));

  function show(index: number): void {
    shown = index;
    field.value = past.at(index) ?? draft;
    fitRows();
  }

  function submit(): void {
    const text = field.value.trim();
    if (text === "") return;
    if (text !== past.at(-1)) past.push(text);
    draft = "";
    show(past.length);
    evaluate(text);
  }

  function recall(index: number): void {
    if (shown === past.length) draft = field.value;
    show(index);
  }

  field.addEventListener("input", fitRows);
  field.addEventListener("keydown", (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (isComposing(event) || shiftKey || ctrlKey || metaKey || altKey) return;
    const { value, selectionStart, selectionEnd } = field;
    // A recalled command of several lines must not trap the arrows, until it is being changed.
    const isRecalled = value === past.at(shown) && selectionStart === value.length;
    const leavesTop = isRecalled || !value.slice(0, selectionStart).includes("\n");
    const leavesBottom = !value.slice(selectionEnd).includes("\n");
    if (key === "Enter") submit();
    else if (key === "ArrowUp" && leavesTop && shown > 0) recall(shown - 1);
    else if (key === "ArrowDown" && leavesBottom && shown < past.length) recall(shown + 1);
    else return;
    event.preventDefault();
  });
  return element("div", { class: "prompt" }, element("span", { "aria-hidden": "true" }, "›"), field);
}
