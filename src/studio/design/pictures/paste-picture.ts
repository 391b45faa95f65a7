// Pastes a PNG from the clipboard into the open sprite. The palette gains its colours, and the sprite grows to hold it.
// A picture that this does not take is left for Import. Tests: e2e/design/pictures.spec.ts

import { resize } from "../../../art/paint/frames.ts";
import { ORIGIN } from "../../../art/paint/grid.ts";
import { pieceOfPicture } from "../../../convert/editing/paste.ts";
import type { Picture } from "../../../convert/pictures/picture.ts";
import { readPicture } from "../../../convert/pictures/sprite.ts";
import { refuseAsTooLarge, Unconvertible } from "../../../convert/unconvertible.ts";
import type { Steps } from "../../../lang/steps.ts";
import { isEditable } from "../../model/model.ts";
import type { Parts } from "../../parts.ts";
import { runInSlices } from "../../widgets/slices.ts";
import type { Painter } from "../paint/painter.ts";
import { hasRoomFor, sizeInBytes } from "./room.ts";

let pastes = 0;

/** Listens while the focus is inside `editor`, until the signal aborts. */
export function followPastedPictures(
  parts: Parts,
  painter: Painter,
  editor: HTMLElement,
  signal: AbortSignal,
): void {
  function* paste(bytes: Uint8Array): Steps {
    try {
      const { picture, notes } = yield* readPicture(bytes);
      if (signal.aborted) return;
      putPicture(painter, picture);
      if (notes.length > 0) parts.controller.say(`Pasted the picture. ${notes.join(" ")}`);
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      parts.controller.say(`Could not paste the picture: ${error.message}.`);
    }
  }

  function onPaste(event: ClipboardEvent): void {
    const { kind, table } = painter.artwork;
    const file = Array.from(event.clipboardData?.files ?? []).find(({ type }) => type === "image/png");
    const canTake = kind === "sprite" && isEditable(table?.span.file ?? null);
    if (!file || !canTake || !editor.contains(document.activeElement)) return;
    event.preventDefault();
    void file.arrayBuffer().then(
      (buffer) => runInSlices(parts.platform.timers, paste(new Uint8Array(buffer)), () => {}),
      () => parts.controller.say("Could not paste the picture: the browser could not read it."),
    );
  }
  document.addEventListener("paste", onPaste, { signal });
}

function putPicture(painter: Painter, picture: Picture): void {
  const { artwork } = painter;
  const [width, height] = [Math.max(artwork.width, picture.width), Math.max(artwork.height, picture.height)];
  const { piece, added } = pieceOfPicture(picture, artwork);
  const newCells = (width * height - artwork.width * artwork.height) * artwork.frames.length;
  const newRows = (height - artwork.height) * artwork.frames.length;
  // A picture with many colours needs characters that take more than one byte.
  const extraBytes = sizeInBytes(piece.cells.join("")) - piece.cells.length;
  if (!hasRoomFor(artwork, newCells + extraBytes, newRows + added.length)) refuseAsTooLarge();
  const gesture = `paste ${++pastes}`;
  if (newCells > 0 && !painter.context.edit(resize(artwork, { ...ORIGIN, width, height }), gesture)) return;
  painter.putPiece(piece, added, gesture);
}
