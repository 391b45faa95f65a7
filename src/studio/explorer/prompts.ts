// The two questions that the explorer asks inside a row: a name, and whether to delete.
// Each returns the function that withdraws it. Tests: tests/studio/explorer/explorer.test.ts

import type { Outcome } from "../../vfs/failure.ts";
import { stemLength } from "../model/paths.ts";
import { button, element, isComposing, VERBATIM } from "../widgets/dom.ts";

export interface NameQuestion {
  readonly label: string;
  readonly name: string;
  readonly placeholder: string;
  /** A failure shows under the field, which stays. */
  readonly onAnswer: (name: string) => Outcome;
  readonly onCancel: () => void;
}

export interface DeleteQuestion {
  readonly text: string;
  readonly onConfirm: () => void;
  readonly onCancel: () => void;
}

export function askName(row: HTMLElement, question: NameQuestion): () => void {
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
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || isComposing(event)) return;
    // The focus may move to the editor, which must not get this Enter as a new line.
    event.preventDefault();
    const outcome = onAnswer(field.value.trim());
    if (outcome.ok) return;
    error.textContent = outcome.message;
    field.setAttribute("aria-invalid", "true");
    error.scrollIntoView({ block: "nearest" });
  });
  const withdraw = ask(row, element("div", { class: "row-naming" }, field, error), onCancel);
  field.focus();
  field.setSelectionRange(0, stemLength(name));
  return withdraw;
}

export function askToDelete(row: HTMLElement, { text, onConfirm, onCancel }: DeleteQuestion): () => void {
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
  const withdraw = ask(row, box, onCancel);
  confirm.focus();
  box.scrollIntoView({ block: "nearest" });
  return withdraw;
}

function ask(row: HTMLElement, box: HTMLElement, onCancel: () => void): () => void {
  let isOpen = true;
  box.addEventListener("click", (event) => event.stopPropagation());
  box.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Escape") onCancel();
  });
  box.addEventListener("focusout", ({ relatedTarget }) => {
    // A move to another window is no answer. Within the tree the click cancels, once the rows have held still for it.
    const staysNear = relatedTarget instanceof Node && row.parentNode?.contains(relatedTarget);
    if (isOpen && !staysNear && document.hasFocus()) onCancel();
  });
  row.classList.add("asking");
  row.append(box);
  return (): void => {
    isOpen = false;
    row.classList.remove("asking");
    box.remove();
  };
}
