// The messages for the errors in finding files.
// Tests: tests/lang/includes.test.ts

import { quote } from "../../text/literals.ts";
import { code } from "../../text/words.ts";
import { HELPERS_FOLDER, nameOf, parentOf, resolvePath, shortPath, WORKSPACE } from "../../vfs/path.ts";
import type { Include } from "../ast.ts";
import { compileError, type Diagnostic, hint, withFixes } from "../diagnostics.ts";
import { changeTo } from "../fixes/fix.ts";
import type { Reader } from "../includes.ts";
import { startOf } from "../span.ts";

/** The bundled files that games include. A Reader cannot list a folder. */
export const HELPER_FILES = [
  "math",
  "collision",
  "input",
  "render",
  "loop",
  "camera",
  "easing",
  "script",
].map((name) => `${HELPERS_FOLDER}${name}.tw`);

export function missingEntry(path: string, reader: Reader): Diagnostic {
  return compileError(
    startOf(path),
    `cannot read ${code(shortPath(path))}: ${reader.whyUnreadable?.(path) ?? "there is no such file"}`,
  );
}

export function missingInclude(form: Include, path: string, reader: Reader): Diagnostic {
  const failed = `cannot include ${code(form.path)}`;
  const reason = reader.whyUnreadable?.(path);
  if (reason) return compileError(form.span, `${failed}: ${reason}`);
  let advice = `a path starts from the folder of the file that holds it, or from the root, and cannot leave ${WORKSPACE} and /system`;
  if (form.path.includes("\\")) advice = "folders are separated by `/`";
  const slashed = form.path.replaceAll("\\", "/");
  const helper = HELPER_FILES.find((file) =>
    [nameOf(slashed), `${nameOf(slashed)}.tw`].includes(nameOf(file)),
  );
  const meant = [slashed, `${slashed}.tw`, helper].find(
    (other) => other && reader.readText(resolvePath(parentOf(form.span.file), other)) !== null,
  );
  if (meant && meant !== slashed) advice = `the path is used as written: did you mean ${quote(meant)}?`;
  const error = compileError(
    form.span,
    `${failed}: there is no file ${reader.showPath?.(path) ?? path}`,
    hint(advice),
  );
  return meant ? withFixes(error, changeTo(`(include ${quote(meant)})`, form.span)) : error;
}

export function includeCycle(form: Include, loop: readonly string[]): Diagnostic {
  const chain = [...loop, loop[0]].map(shortPath).join(" → ");
  const advice =
    loop.length === 1
      ? "a file already sees its own names"
      : "move what they share to a file of its own, and include that";
  return compileError(form.span, `these includes go round in a cycle: ${chain}`, hint(advice));
}
