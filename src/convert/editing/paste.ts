// Spells a picture in the characters of a sprite, so that it can be pasted in.
// Tests: tests/convert/editing.test.ts

import type { Artwork } from "../../art/paint/artwork.ts";
import { type Grid, makeGrid } from "../../art/paint/grid.ts";
import { charactersOf, colourIn, freeCharacter } from "../../art/paint/swatches.ts";
import { hexOf, type Pair } from "../../art/write.ts";
import { quote } from "../../text/literals.ts";
import type { Picture } from "../pictures/picture.ts";

/** `added` holds the colours that the sprite's palette lacks. */
export function pieceOfPicture(picture: Picture, sprite: Artwork): { piece: Grid; added: Pair[] } {
  const taken = charactersOf(sprite).add(sprite.blank);
  const characters = new Map(
    [...sprite.swatches.keys()].map((char) => [colourIn(sprite, char)?.pixel, char]),
  );
  characters.set(0, sprite.blank);
  const added: Pair[] = [];
  const piece = makeGrid(picture, (x, y) => {
    const pixel = picture.pixels[y * picture.width + x];
    let char = characters.get(pixel);
    if (char === undefined) {
      char = freeCharacter(taken);
      taken.add(char);
      characters.set(pixel, char);
      added.push([char, quote(hexOf(pixel))]);
    }
    return char;
  });
  return { piece, added };
}
