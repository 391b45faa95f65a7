// Rename symbol and Find uses: the two commands that follow the name at the caret through all files.
// Tests: tests/studio/editor/rename.test.ts, e2e/editor/symbols.spec.ts

import { hitsAt } from "../documents/matches.ts";
import type { Uses, Word } from "../files/symbols/uses.ts";
import type { Parts } from "../parts.ts";
import { hitChoice, MAX_CHOICES, openFinder } from "../widgets/finder.ts";
import { LatestWork } from "../widgets/slices.ts";
import type { Editor } from "./editor.ts";
import type { EditorKey } from "./keys.ts";
import { storedRange } from "./line-ends.ts";

const loadRenaming = (): typeof import("../files/symbols/rename-dialog.ts") =>
  require("../files/symbols/rename-dialog.ts");

export function addSymbolCommands(editor: Editor, parts: Parts): EditorKey[] {
  const { controller, platform } = parts;
  const search = new LatestWork(platform.timers);
  editor.listen(({ kind }) => kind !== "moved" && search.drop());

  const withWord = (act: (word: Word) => void) => (): void => {
    const doc = controller.documents.open;
    if (!doc || editor.language !== "twig") return;
    controller.save();
    const { wordAt }: typeof import("../files/symbols/uses.ts") = require("../files/symbols/uses.ts");
    const word = wordAt(doc.path, doc.text, storedRange(doc.text, editor.draft).start);
    if ("problem" in word) controller.say(word.problem);
    else act(word);
  };
  return [
    {
      chords: ["F2"],
      label: "Rename symbol",
      isInMenu: true,
      act: withWord(
        (word) => controller.documents.mayEdit(word.file) && loadRenaming().askForName(word, parts),
      ),
    },
    {
      chords: ["Shift+F12"],
      label: "Find uses",
      isInMenu: true,
      act: withWord((word) =>
        search.start(loadRenaming().usesOf(word, parts), (uses) =>
          "problem" in uses ? controller.say(loadRenaming().plain(uses.problem)) : listUses(uses, parts),
        ),
      ),
    },
  ];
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
      return { choices, summary: `${name} is in ${loadRenaming().extentOf(kept)}.${cut}` };
    },
  });
}
