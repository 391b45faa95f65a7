// The dialog that renames a binding in every file that uses it. Code and Design both open it.
// Tests: tests/studio/editor/rename.test.ts, tests/studio/design/design.test.ts

import type { Steps } from "../../../lang/steps.ts";
import { count } from "../../../text/words.ts";
import { filesIn } from "../../model/model.ts";
import type { Parts } from "../../parts.ts";
import { openDialog } from "../../widgets/dialog.ts";
import { button, element, onEnter, VERBATIM } from "../../widgets/dom.ts";
import { LatestWork } from "../../widgets/slices.ts";
import { findUses, planRename, type Refusal, type Uses, whyFixed, type Word } from "./uses.ts";

export function usesOf(word: Word, { store, platform }: Parts): Steps<Uses | Refusal> {
  return findUses(word, filesIn(store.state.tree), platform.vfs);
}

/** The dialog opens before the search ends, so that what is typed next does not go into the file. */
export function askForName(word: Word, parts: Parts, onRenamed?: (name: string) => void): void {
  const { controller, platform, store } = parts;
  const work = new LatestWork(platform.timers);
  const field = element("input", { class: "field", "aria-label": "New name", autofocus: "", ...VERBATIM });
  const summary = element("p", { class: "finder-summary" });
  const reason = element("p", { class: "rename-problem", role: "alert" });
  const row = element(
    "div",
    { class: "dialog-row" },
    field,
    button({ label: "Rename", look: "primary", onClick: rename }),
  );
  const dialog = openDialog({
    title: "Rename symbol",
    content: [row, summary, reason],
    onClose: () => work.drop(),
  });
  const textAtStart = store.state.text;

  function refuse(problem: string | null): void {
    reason.textContent = plain(problem ?? "");
    field.setAttribute("aria-invalid", String(problem !== null));
  }

  /** Searches again, as another tab may have changed a file while the dialog was open. */
  function* plan(): ReturnType<typeof planRename> {
    controller.catchUp();
    if (store.state.text !== textAtStart)
      return { problem: "The file has changed. Close this, and try again." };
    const uses = yield* usesOf(word, parts);
    return "problem" in uses ? uses : yield* planRename(uses, field.value);
  }

  function rename(): void {
    work.start(plan(), (edits) => {
      if ("problem" in edits) return refuse(edits.problem);
      dialog.close();
      controller.documents.edit(edits);
      if (edits.length > 0) onRenamed?.(edits[0].text);
      store.dispatch({ type: "focus-requested", range: null });
      if (edits.some(({ file }) => file !== word.file))
        controller.say(`Renamed ${word.name} to ${edits[0].text} at ${extentOf(edits)}.`);
    });
  }

  field.addEventListener("input", () => refuse(null));
  onEnter(field, rename);
  field.value = word.name;
  field.focus();
  field.select();
  work.start(usesOf(word, parts), (uses) => {
    refuse("problem" in uses ? uses.problem : whyFixed(uses));
    if ("spans" in uses) summary.textContent = `${word.name} is in ${extentOf(uses.spans)}.`;
  });
}

export function extentOf(places: readonly { readonly file: string }[]): string {
  return `${count(places.length, "place")} in ${count(new Set(places.map(({ file }) => file)).size, "file")}`;
}

/** The compiler's messages put code between backticks. */
export function plain(message: string): string {
  return message.replace(/`([^`]*)`/g, "“$1”");
}
