// Puts a handle by the number at the caret, and a picker by the colour there. Either reruns the program at once.
// Tests: tests/studio/editor/touch.test.ts, e2e/phone.spec.ts

import { clamp } from "../../../text/clamp.ts";
import type { Parts } from "../../parts.ts";
import { debounce, oncePerFrame } from "../../widgets/debounce.ts";
import { element } from "../../widgets/dom.ts";
import { icon } from "../../widgets/icons.ts";
import { colourAt, recolour } from "../commands/colours.ts";
import { lineEnd } from "../commands/draft.ts";
import { numberAt } from "../commands/numbers.ts";
import type { Editor } from "../editor.ts";
import type { NumberDrag } from "../number-drag.ts";
import { boxOf } from "../sheet/ruler.ts";

/** The handles keep out of the way until typing has paused for this long. */
const PAUSE_MS = 500;
const GAP = 12;
const ROOM_TO_DRAG = 24;
const STEPS_BY_KEY = new Map([
  ["ArrowUp", 1],
  ["ArrowRight", 1],
  ["ArrowDown", -1],
  ["ArrowLeft", -1],
]);

/** The element must be placed in the editor's frame. */
export function createHandles(editor: Editor, numbers: NumberDrag, { runner, platform }: Parts): HTMLElement {
  const { sheet } = editor;
  const handle = element(
    "div",
    { class: "number-handle", role: "spinbutton", tabindex: "0", "aria-label": "Drag the number" },
    icon({ path: "M5 5L2 8l3 3M11 5l3 3-3 3M2 8h12" }),
  );
  handle.title = "Drag to change the number. Shift takes larger steps";
  const picker = element("input", {
    type: "color",
    "aria-label": "Pick the colour",
    title: "Pick the colour",
  });
  const handles = element("div", { class: "handles", hidden: "" }, handle, picker);
  const runSoon = oncePerFrame(platform.timers, () => runner.autoRun());
  const drawSoon = oncePerFrame(platform.timers, draw);
  const drawAfterPause = debounce(platform.timers, PAUSE_MS, draw);
  /** The offset that the handles stand above, or beside if that is the end of its line. */
  let anchor: { readonly offset: number; readonly isBeside: boolean } | null = null;

  function draw(): void {
    const { text, start, end } = editor.draft;
    const isTwig = editor.language === "twig";
    const found = isTwig ? numberAt(text, start) : null;
    const number = found && end <= found.end ? found : null;
    const colour = isTwig && (start === end || number) ? colourAt(text, start) : null;
    handle.hidden = !number;
    picker.hidden = !colour;
    if (number) handle.setAttribute("aria-valuenow", String(Number(text.slice(number.start, number.end))));
    if (colour && picker.value !== colour.hex) picker.value = colour.hex;
    const literal = number ?? colour;
    const last = lineEnd(text, start);
    // Beside the line they cover no code, but they must stay near their literal.
    const isBeside = literal !== null && /^[\d\s.")]*$/.test(text.slice(literal.end, last));
    anchor = literal && { offset: isBeside ? last : literal.start, isBeside };
    place();
  }

  function place(): void {
    handles.hidden = anchor === null;
    if (anchor === null) return;
    const { left, top, bottom } = sheet.caretBox(Math.min(anchor.offset, editor.draft.text.length));
    const view = boxOf(sheet.element);
    const frame = boxOf(handles.parentElement ?? sheet.element);
    const { offsetWidth: width, offsetHeight: height } = handles;
    const furthest = view.right - width - ROOM_TO_DRAG;
    const isBeside = anchor.isBeside && left + GAP <= furthest;
    const above = top - height < view.top ? bottom : top - height;
    const x = isBeside ? left + GAP : clamp(left, view.left, furthest);
    handles.style.left = `${x - frame.left}px`;
    handles.style.top = `${(isBeside ? (top + bottom - height) / 2 : above) - frame.top}px`;
    handles.hidden = top < view.top || top > view.bottom;
  }

  function hide(): void {
    anchor = null;
    place();
  }

  editor.listen((event) => {
    const isTyping = event.kind === "changed" && (event.gesture === "typing" || event.gesture === "deleting");
    if (isTyping || event.kind === "opened") hide();
    else drawSoon();
    if (isTyping) drawAfterPause();
  });
  // A click may leave the caret where it was, which the editor does not report.
  editor.textarea.addEventListener("click", draw);
  sheet.element.addEventListener("scroll", place);
  new ResizeObserver(place).observe(sheet.element);

  numbers.follow(handle, () => true);
  handle.addEventListener("keydown", (event) => {
    const steps = STEPS_BY_KEY.get(event.key);
    if (steps && numbers.step(steps)) event.preventDefault();
  });
  picker.addEventListener("input", () => {
    if (editor.apply((draft) => recolour(draft, picker.value), "picking")) runSoon();
  });
  picker.addEventListener("change", () => {
    editor.endGesture();
    editor.focus();
  });
  return handles;
}
