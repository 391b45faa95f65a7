// Changes a number by dragging it with Alt held, or by Alt and an arrow key, and reruns the program at once.
// Tests: e2e/editor/editing.spec.ts

import { oncePerFrame } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import type { Draft } from "./commands/draft.ts";
import { nudge, numberAt, strideFor } from "./commands/numbers.ts";
import type { Editor } from "./editor.ts";
import type { EditorKey } from "./keys.ts";

const PIXELS_PER_STEP = 4;
const STEPS_WITH_SHIFT = 10;

export function addNumberDragging(editor: Editor, { runner, platform }: Parts): EditorKey[] {
  const { textarea } = editor;
  const runSoon = oncePerFrame(platform.timers, () => runner.autoRun());
  let drag: { along: number; stride: number; gesture: string } | null = null;
  let drags = 0;

  function step(steps: number, gesture?: string): boolean {
    const isNumber = editor.language === "twig" && editor.apply((draft) => nudge(draft, steps), gesture);
    if (isNumber) runSoon();
    return isNumber;
  }

  /** The draft with the number under the pointer selected. */
  function selectNumberUnder(event: PointerEvent): Draft | null {
    const offset = event.altKey && editor.language === "twig" ? editor.sheet.offsetAt(event) : null;
    const { text } = editor.draft;
    const range = offset === null ? null : numberAt(text, offset);
    return range && range.end !== offset ? { text, ...range } : null;
  }

  textarea.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !editor.apply(() => selectNumberUnder(event))) return;
    editor.focus();
    textarea.setPointerCapture(event.pointerId);
    const { text, start, end } = editor.draft;
    drag = { along: along(event), stride: strideFor(text.slice(start, end)), gesture: `drag ${++drags}` };
  });
  // The browser would start selecting text.
  textarea.addEventListener("mousedown", (event) => drag && event.preventDefault());
  textarea.addEventListener("pointermove", (event) => {
    textarea.classList.toggle("over-number", drag !== null || selectNumberUnder(event) !== null);
    const steps = drag ? Math.trunc((along(event) - drag.along) / PIXELS_PER_STEP) : 0;
    if (!drag || steps === 0) return;
    drag.along += steps * PIXELS_PER_STEP;
    step(steps * drag.stride * (event.shiftKey ? STEPS_WITH_SHIFT : 1), drag.gesture);
  });
  for (const ending of ["pointerup", "lostpointercapture"])
    textarea.addEventListener(ending, () => (drag = null));

  return [
    { chords: ["Alt+ArrowUp"], label: "Raise the number at the caret", act: () => step(1) },
    { chords: ["Alt+ArrowDown"], label: "Lower the number at the caret", act: () => step(-1) },
    { chords: ["Alt+Shift+ArrowUp"], act: () => step(STEPS_WITH_SHIFT) },
    { chords: ["Alt+Shift+ArrowDown"], act: () => step(-STEPS_WITH_SHIFT) },
  ];
}

/** The position along the diagonal, so that dragging right or up raises the number. */
function along({ clientX, clientY }: PointerEvent): number {
  return clientX - clientY;
}
