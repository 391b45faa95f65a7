// A Painter on the last asset of a text, with a real Document and no page.

import { Painter } from "../../../src/studio/design/paint/painter.ts";
import { Document } from "../../../src/studio/documents/document.ts";
import { artworkOf, MAIN } from "../../art/read.ts";

export function openPainter(text: string) {
  const doc = new Document(MAIN, text);
  const reload = () => painter.load(artworkOf(doc.text));
  function edit(edits, gesture) {
    doc.edit(edits, { gesture });
    reload();
    return true;
  }
  const painter = new Painter({ edit, mayEdit: () => true }, artworkOf(text));
  return { painter, doc, reload, undo: () => doc.travel("undo") && reload() };
}
