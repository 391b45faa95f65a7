// Changes a number by a drag, or by Alt and an arrow key, and reruns the program at once.
// A drag starts on the number's handle, or on the number itself with Alt held. Tests: e2e/editor/editing.spec.ts

import { oncePerFrame } from "../widgets/debounce.ts";
import type { Parts } from "../parts.ts";
import type { Draft } from "./commands/draft.ts";
import { nudge, numberAt, strideFor } from "./commands/numbers.ts";
import type { Editor } from "./editor.ts";
import type { EditorKey } from "./keys.ts";

const PIXELS_PER_STEP = 4;
const STEPS_WITH_SHIFT = 10;

export interface NumberDrag {
  readonly keys: readonly EditorKey[];
  /** Changes the number at the caret, and says whether there is one. */
  step(steps: number): boolean;
  /** Lets a drag on `target` change the number at the caret, if `mayStart` agrees. */
  follow(target: HTMLElement, mayStart: (event: PointerEvent) => boolean): void;
}

export function addNumberDragging(editor: Editor, { runner, platform }: Parts): NumberDrag {
  const { textarea } = editor;
  const runSoon = oncePerFrame(platform.timers, () => runner.autoRun());
  let drag: { along: number; stride: number; gesture: string } | null = null;
  let drags = 0;

  function step(steps: number, gesture?: string): boolean {
    const isNumber = editor.language === "twig" && editor.apply((draft) => nudge(draft, steps), gesture);
    if (isNumber) runSoon();
    return isNumber;
  }

  function follow(target: HTMLElement, mayStart: (event: PointerEvent) => boolean): void {
    target.addEventListener("pointerdown", (event) => {
      const number = event.button === 0 && mayStart(event) && numberAt(editor.draft.text, editor.draft.start);
      if (!number) return;
      target.setPointerCapture(event.pointerId);
      target.classList.add("dragging");
      const stride = strideFor(editor.draft.text.slice(number.start, number.end));
      drag = { along: along(event), stride, gesture: `drag ${++drags}` };
    });
    // The browser would start selecting text, or move the focus.
    target.addEventListener("mousedown", (event) => (drag || target !== textarea) && event.preventDefault());
    target.addEventListener("pointermove", (event) => {
      const steps = drag ? Math.trunc((along(event) - drag.along) / PIXELS_PER_STEP) : 0;
      if (!drag || steps === 0) return;
      drag.along += steps * PIXELS_PER_STEP;
      step(steps * drag.stride * (event.shiftKey ? STEPS_WITH_SHIFT : 1), drag.gesture);
    });
    for (const ending of ["pointerup", "lostpointercapture"])
      target.addEventListener(ending, () => {
        drag = null;
        target.classList.remove("dragging");
      });
  }

  /** The draft with the number under the pointer selected. */
  function selectNumberUnder(event: PointerEvent): Draft | null {
    const offset = event.altKey && editor.language === "twig" ? editor.sheet.offsetAt(event) : null;
    const { text } = editor.draft;
    const range = offset === null ? null : numberAt(text, offset);
    return range && range.end !== offset ? { text, ...range } : null;
  }

  follow(textarea, (event) => {
    const isOnNumber = editor.apply(() => selectNumberUnder(event));
    if (isOnNumber) editor.focus();
    return isOnNumber;
  });
  textarea.addEventListener("pointermove", (event) =>
    textarea.classList.toggle("over-number", drag !== null || selectNumberUnder(event) !== null),
  );

  const keys = [
    { chords: ["Alt+ArrowUp"], label: "Raise the number at the caret", act: () => step(1) },
    { chords: ["Alt+ArrowDown"], label: "Lower the number at the caret", act: () => step(-1) },
    { chords: ["Alt+Shift+ArrowUp"], act: () => step(STEPS_WITH_SHIFT) },
    { chords: ["Alt+Shift+ArrowDown"], act: () => step(-STEPS_WITH_SHIFT) },
  ];
  return { keys, step, follow };
}

/** The position along the diagonal, so that dragging right or up raises the number. */
function along({ clientX, clientY }: PointerEvent): number {
  return clientX - clientY;
}
