// The row above an on-screen keyboard, with the keys that Twig needs most and that such a keyboard hides or lacks.
// Tests: tests/studio/editor/touch.test.ts, e2e/phone.spec.ts

import { button, element, iconButton } from "../../widgets/dom.ts";
import { moveCaret, type Way } from "../commands/caret.ts";
import { replace } from "../commands/draft.ts";
import { typeTwig } from "../commands/typing.ts";
import type { Editor } from "../editor.ts";

const CHARACTERS = ["(", ")", '"', "-", "/", "."];
const ARROWS: readonly [Way, string][] = [
  ["left", "M13 8H3M7 4L3 8l4 4"],
  ["right", "M3 8h10M9 4l4 4-4 4"],
  ["up", "M8 13V3M4 7l4-4 4 4"],
  ["down", "M8 3v10M4 9l4 4 4-4"],
];

export function createKeyRow(editor: Editor): HTMLElement {
  const { textarea, sheet } = editor;

  function type(character: string): void {
    editor.focus();
    editor.apply(
      (draft) => (editor.language === "twig" && typeTwig(draft, character)) || replace(draft, character),
      "typing",
    );
  }

  function move(way: Way): void {
    editor.focus();
    editor.apply((draft) => moveCaret(draft, way));
  }

  const row = element(
    "div",
    { class: "key-row", role: "group", "aria-label": "Extra keys", hidden: "" },
    ...CHARACTERS.map((label) => button({ label, look: "quiet", onClick: () => type(label) })),
    iconButton({ label: "Undo", icon: "undo", onClick: () => editor.travel("undo") }),
    ...ARROWS.map(([way, path]) =>
      iconButton({ label: `Caret ${way}`, icon: { path }, onClick: () => move(way) }),
    ),
    iconButton({ label: "Redo", icon: "redo", onClick: () => editor.travel("redo") }),
  );
  // If a key took the focus, the keyboard would close.
  row.addEventListener("mousedown", (event) => event.preventDefault());
  // The row stays until another file opens. If it left with the focus, the button being tapped would move from under the finger.
  textarea.addEventListener("focus", () => (row.hidden = false));
  editor.listen(({ kind }) => kind === "opened" && (row.hidden = document.activeElement !== textarea));
  // The row and the keyboard may cover the place that was tapped.
  new ResizeObserver(() => {
    if (row.offsetHeight > 0 && document.activeElement === textarea) sheet.reveal(textarea.selectionEnd);
  }).observe(sheet.element);
  return row;
}
