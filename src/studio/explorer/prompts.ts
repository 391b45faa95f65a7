// The two questions that the explorer asks inside a row: a name, and whether to delete.
// Tests: tests/studio/explorer/explorer.test.ts

import type { Outcome } from "../../vfs/failure.ts";
import { stemLength } from "../model/paths.ts";
import { button, element, onEnter, VERBATIM } from "../widgets/dom.ts";

/** A question that is on show. */
export interface Prompt {
  readonly withdraw: () => void;
  /** Answers with the name that has been typed, if there is one, and otherwise cancels. */
  readonly settle: (clicked: EventTarget | null) => void;
}

export interface NameQuestion {
  readonly label: string;
  readonly name: string;
  readonly placeholder: string;
  /** Called on Enter, or with the target of a click elsewhere. A failure shows under the field, which stays. */
  readonly onAnswer: (name: string, clicked?: EventTarget | null) => Outcome;
  readonly onCancel: () => void;
}

export interface DeleteQuestion {
  readonly text: string;
  readonly onConfirm: () => void;
  readonly onCancel: () => void;
}

export function askName(row: HTMLElement, question: NameQuestion): Prompt {
  const { label, name, placeholder, onAnswer, onCancel } = question;
  const error = element("p", { id: "name-error", class: "row-error", role: "alert" });
  const field = element("input", {
    type: "text",
    class: "field",
    placeholder,
    "aria-label": label,
    "aria-describedby": error.id,
    ...VERBATIM,
  });
  field.value = name;
  field.addEventListener("input", () => {
    error.textContent = "";
    field.removeAttribute("aria-invalid");
  });
  onEnter(field, () => {
    if (!answer()) error.scrollIntoView({ block: "nearest" });
  });

  function answer(clicked?: EventTarget | null): boolean {
    const outcome = onAnswer(field.value.trim(), clicked);
    if (outcome.ok) return true;
    error.textContent = outcome.message;
    field.setAttribute("aria-invalid", "true");
    return false;
  }

  const prompt = ask(row, element("div", { class: "row-naming" }, field, error), {
    onCancel,
    hasAnswer: () => ![name, ""].includes(field.value.trim()),
    answer,
  });
  field.focus();
  field.setSelectionRange(0, stemLength(name));
  return prompt;
}

export function askToDelete(row: HTMLElement, { text, onConfirm, onCancel }: DeleteQuestion): Prompt {
  const confirm = button({ label: "Delete", look: "danger", onClick: onConfirm });
  const cancel = button({ label: "Cancel", onClick: onCancel });
  const box = element(
    "div",
    { class: "row-confirm", role: "alertdialog", "aria-label": text },
    element("p", {}, text),
    confirm,
    cancel,
  );
  // Safari gives a clicked button no focus, which would withdraw the question before the click arrives.
  box.addEventListener("mousedown", (event) => event.preventDefault());
  const prompt = ask(row, box, { onCancel, hasAnswer: () => false });
  confirm.focus();
  box.scrollIntoView({ block: "nearest" });
  return prompt;
}

interface Handlers {
  readonly hasAnswer: () => boolean;
  readonly onCancel: () => void;
  readonly answer?: (clicked: EventTarget | null) => void;
}

function ask(row: HTMLElement, box: HTMLElement, { onCancel, hasAnswer, answer }: Handlers): Prompt {
  const listening = new AbortController();
  const { signal } = listening;
  const settle: Prompt["settle"] = (clicked) => (hasAnswer() ? answer?.(clicked) : onCancel());
  for (const type of ["click", "contextmenu"]) box.addEventListener(type, (event) => event.stopPropagation());
  box.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Escape") onCancel();
  });
  box.addEventListener(
    "focusout",
    ({ relatedTarget }) => {
      // A switch to another window cancels nothing. Within the tree, the rows must hold still until the click has landed.
      const staysNear = relatedTarget instanceof Node && row.parentNode?.contains(relatedTarget);
      if (!staysNear && !hasAnswer() && document.hasFocus()) onCancel();
    },
    { signal },
  );
  // This hears a click last, when it has done what it was aimed at.
  window.addEventListener("click", ({ target }) => box.contains(document.activeElement) || settle(target), {
    signal,
  });
  row.classList.add("asking");
  row.append(box);
  function withdraw(): void {
    listening.abort();
    row.classList.remove("asking");
    box.remove();
  }
  return { withdraw, settle };
}
