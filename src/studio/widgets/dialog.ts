// A modal dialog with a title and a close button. The browser's own <dialog> traps the focus and answers Escape.
// Tests: tests/studio/dialog.test.ts

import { element, iconButton } from "./dom.ts";

export interface DialogOptions {
  /** The heading, and the accessible name. */
  readonly title: string;
  /** An element with the `autofocus` attribute takes the focus. */
  readonly content: readonly Node[];
  readonly onClose?: () => void;
}

export interface Dialog {
  readonly element: HTMLDialogElement;
  /** Closes the dialog and gives the focus back at once, so that the caller can then move it elsewhere. */
  readonly close: () => void;
}

export function openDialog({ title, content, onClose }: DialogOptions): Dialog {
  const opener = document.activeElement;
  const dismiss = iconButton({ label: "Close", icon: "close", onClick: close });
  const dialog = element(
    "dialog",
    { class: "dialog", "aria-label": title },
    element("div", { class: "dialog-bar" }, element("h2", {}, title), dismiss),
    element("div", { class: "dialog-body" }, ...content),
  );

  function close(): void {
    if (!dialog.isConnected) return;
    dialog.removeEventListener("close", close);
    dialog.close();
    dialog.remove();
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    onClose?.();
  }

  dialog.addEventListener("close", close);
  // The bar and the body cover the dialog, so a press on the dialog itself is a press on its backdrop.
  dialog.addEventListener("mousedown", (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return { element: dialog, close };
}
