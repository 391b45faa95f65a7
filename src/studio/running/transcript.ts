// How the prompt's entries and their answers read in the output.
// Tests: tests/studio/results/prompt.test.ts

import { renderDiagnostic } from "../../lang/errors/render-diagnostic.ts";
import type { MachineListener } from "../../replay/time-machine.ts";
import { code, count } from "../../text/words.ts";

type Transcriber = Pick<MachineListener, "onEntry" | "onAnswer" | "onEntryStopped">;

export function transcribe(print: (text: string) => void): Transcriber {
  return {
    onEntry: (text) => print(`› ${text.replaceAll("\n", "\n  ")}`),
    onAnswer: ({ text, hides, diagnostics, sources }) => {
      for (const diagnostic of diagnostics) print(renderDiagnostic(diagnostic, { sources }));
      for (const name of hides)
        print(
          `This ${code(name)} hides the top-level one from later entries. The program still uses its own.`,
        );
      if (text !== null) print(text);
    },
    onEntryStopped: ({ isUndone, newFiles, dropped }) => {
      const left = newFiles > 0 ? `, but for the ${count(newFiles, "new file")} that it wrote` : "";
      print(`The entry was stopped${isUndone ? ", and undone" : ""}${left}.`);
      for (const text of dropped) print(`This was waiting behind it, and did not run: ${text}`);
    },
  };
}
