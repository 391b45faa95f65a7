// Recognises a page of the studio by its content, and finds the workspace in it. The page may be cut off, or laid out
// afresh by an editor. Tests: tests/studio/backup/home.test.ts

import { decodeText } from "../../../host/decode-text.ts";
import {
  readSavedWorkspace,
  type ReadWorkspace,
  SAVED_WORKSPACE_ID,
} from "../../../vfs/stored/saved-studio.ts";

const HEAD_BYTES = 4096;
/** The start of every release's page. The description is in template.html. */
const STUDIO_HEAD =
  /^\s*<[^]*\scontent\s*=\s*["']A\s+tiny\s+Lisp\s+and\s+its\s+studio[^]*Content-Security-Policy/i;
/** The manual inside the page shows this tag too, but with no JSON after it. */
const WORKSPACE_ELEMENT = new RegExp(
  String.raw`<script\s[^<>]{0,300}?\bid\s*=\s*["']?${SAVED_WORKSPACE_ID}\b[^<>]{0,300}>\s*(\{[^]*?)(?:</script|$)`,
  "i",
);

/** Null for any other file. For a studio that gives no files, the reason. */
export function readStudioPage(bytes: Uint8Array): ReadWorkspace | string | null {
  const head = decodeStart(bytes.subarray(0, HEAD_BYTES));
  if (!("text" in head && /^\s*<(!|html)/i.test(head.text))) return null;
  const isStudio = STUDIO_HEAD.test(head.text);
  const page = decodeStart(bytes);
  if ("problem" in page) return isStudio ? page.problem : null;

  const json = WORKSPACE_ELEMENT.exec(page.text)?.[1];
  const isCutOff = !/<\/html\s*>/i.test(page.text.slice(-HEAD_BYTES));
  if (json === undefined && !isStudio) return null;
  if (json === undefined)
    return isCutOff
      ? "it is a studio that is cut off before any saved files. Get a whole copy of it"
      : "it is a studio with no saved files in it";
  const saved = readSavedWorkspace(json);
  return isCutOff && !saved.problem
    ? { ...saved, problem: "The page is cut off, but none of its files is missing." }
    : saved;
}

/** Decodes bytes that may end in the middle of a character, or in the zeros of a download that broke off. */
function decodeStart(bytes: Uint8Array): ReturnType<typeof decodeText> {
  let decoded = decodeText(bytes);
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  for (let cut = 0; cut <= 3 && "problem" in decoded; cut++)
    decoded = decodeText(bytes.subarray(0, end - cut));
  return decoded;
}
