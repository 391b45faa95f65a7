// Rename symbol and Find uses: the two commands that follow the name at the caret through all files.
// Tests: tests/studio/editor/rename.test.ts, e2e/editor/symbols.spec.ts

import type { Steps } from "../../../lang/steps.ts";
import { count } from "../../../text/words.ts";
import { hitsAt } from "../../documents/matches.ts";
import { filesIn } from "../../model/model.ts";
import type { Parts } from "../../parts.ts";
import { openDialog } from "../../widgets/dialog.ts";
import { button, element, isComposing, VERBATIM } from "../../widgets/dom.ts";
import { hitChoice, MAX_CHOICES, openFinder } from "../../widgets/finder.ts";
import { LatestWork } from "../../widgets/slices.ts";
import type { Editor } from "../editor.ts";
import type { EditorKey } from "../keys.ts";
import { storedRange } from "../line-ends.ts";
import { findUses, planRename, type Refusal, type Uses, whyFixed, type Word, wordAt } from "./uses.ts";

export function addSymbolCommands(editor: Editor, parts: Parts): EditorKey[] {
  const { controller, project, platform } = parts;
  const search = new LatestWork(platform.timers);
  editor.listen(({ kind }) => kind !== "moved" && search.drop());

  const withWord = (act: (word: Word) => void) => (): void => {
    const doc = controller.documents.open;
    if (!doc || editor.language !== "twig") return;
    controller.save();
    const word = wordAt(doc.path, doc.text, storedRange(doc.text, editor.draft).start);
    if ("problem" in word) controller.say(word.problem);
    else act(word);
  };
  const keys = [
    {
      chords: ["F2"],
      label: "Rename symbol",
      act: withWord((word) => controller.documents.mayEdit(word.file) && askForName(word, parts)),
    },
    {
      chords: ["Shift+F12"],
      label: "Find uses",
      act: withWord((word) =>
        search.start(usesOf(word, parts), (uses) =>
          "problem" in uses ? controller.say(plain(uses.problem)) : listUses(uses, parts),
        ),
      ),
    },
  ];
  const isEnabled = (): boolean => editor.language === "twig";
  project.add("Code", ...keys.map(({ label, act }) => ({ label, isEnabled, onChoose: act })));
  return keys;
}

function usesOf(word: Word, { store, platform }: Parts): Steps<Uses | Refusal> {
  return findUses(word, filesIn(store.state.tree), platform.vfs);
}

/** The dialog opens before the search ends, so that what is typed next does not go into the file. */
function askForName(word: Word, parts: Parts): void {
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
      store.dispatch({ type: "focus-requested", range: null });
      if (edits.some(({ file }) => file !== word.file))
        controller.say(`Renamed ${word.name} to ${edits[0].text} at ${extentOf(edits)}.`);
    });
  }

  field.addEventListener("input", () => refuse(null));
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || isComposing(event)) return;
    event.preventDefault();
    rename();
  });
  field.value = word.name;
  field.focus();
  field.select();
  work.start(usesOf(word, parts), (uses) => {
    refuse("problem" in uses ? uses.problem : whyFixed(uses));
    if ("spans" in uses) summary.textContent = `${word.name} is in ${extentOf(uses.spans)}.`;
  });
}

function listUses({ name, spans }: Uses, { controller }: Parts): void {
  const hits = [...new Set(spans.map(({ file }) => file))].flatMap((path) =>
    hitsAt(
      path,
      controller.readText(path) ?? "",
      spans.filter(({ file }) => file === path),
    ),
  );
  openFinder({
    title: "Find uses",
    placeholder: `Narrow the uses of ${name} by file or by text`,
    query: "",
    find(query) {
      const kept = hits.filter(({ file, excerpt }) =>
        `${file} ${excerpt.join("")}`.toLowerCase().includes(query.toLowerCase()),
      );
      const choices = kept.slice(0, MAX_CHOICES).map((hit) => hitChoice(hit, () => controller.reveal(hit)));
      const cut = kept.length > MAX_CHOICES ? ` The first ${MAX_CHOICES} are listed.` : "";
      return { choices, summary: `${name} is in ${extentOf(kept)}.${cut}` };
    },
  });
}

function extentOf(places: readonly { readonly file: string }[]): string {
  return `${count(places.length, "place")} in ${count(new Set(places.map(({ file }) => file)).size, "file")}`;
}

/** The compiler's messages put code between backticks. */
function plain(message: string): string {
  return message.replace(/`([^`]*)`/g, "“$1”");
}
