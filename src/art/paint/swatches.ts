// The edits that add to a palette or a legend and change a colour, and the palette that a new sprite starts with.
// Tests: tests/art/swatches.test.ts

import type { Call } from "../../lang/ast.ts";
import { pixelOf, readColour } from "../../runtime/library/gfx/colour.ts";
import { quote } from "../../text/literals.ts";
import { allAssets, type Asset, SPRITE } from "../assets.ts";
import { type Edit, insertArguments, replace } from "../edits.ts";
import { hexOf, type Pair } from "../write.ts";
import type { Artwork, ColourLayer } from "./artwork.ts";
import type { Grid } from "./grid.ts";

/** Four greys, then ramps from warm to cool. Each letter recalls its colour, and a capital is the darker of two. */
export const STARTER_COLOURS: readonly Pair[] = [
  ["k", "#1b1a2b"],
  ["S", "#4a4e69"],
  ["s", "#9aa0b5"],
  ["w", "#f6f2e8"],
  ["R", "#7a2543"],
  ["r", "#dc4446"],
  ["o", "#f28b3b"],
  ["y", "#fbd55a"],
  ["T", "#82512f"],
  ["t", "#f0b98d"],
  ["G", "#256d4d"],
  ["g", "#6cc04f"],
  ["B", "#2f4b9e"],
  ["b", "#55b4ec"],
  ["P", "#7b4bb0"],
  ["p", "#f08cb8"],
];

const PLAIN_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#@%&*+=!?$<>^~";
/** After the plain characters come the CJK ideographs: thousands of letters in a row. */
const FIRST_SPARE = 0x4e00;

/** The characters of the palette or legend, and then the others that the grids hold. */
export function charactersOf({ swatches, frames }: Artwork): Set<string> {
  const chars = new Set(swatches.keys());
  let last = "";
  for (const { grid } of frames) for (const char of grid.cells) if (char !== last) chars.add((last = char));
  return chars;
}

/** The first character of `wished` that is not taken, or else any other. */
export function freeCharacter(taken: ReadonlySet<string>, wished = ""): string {
  const plain = [...wished, ...PLAIN_CHARACTERS].find((char) => !taken.has(char) && !/[\s."\\]/.test(char));
  let point = FIRST_SPARE;
  while (taken.has(String.fromCodePoint(point))) point++;
  return plain ?? String.fromCodePoint(point);
}

/** The character's colour, if that is all of its look. */
export function colourIn({ swatches }: Artwork, char: string): ColourLayer | undefined {
  const layers = swatches.get(char)?.layers;
  return layers?.length === 1 && "pixel" in layers[0] ? layers[0] : undefined;
}

function pixelOfHex(hex: string): number {
  const colour = readColour(hex);
  return colour ? pixelOf(colour) : 0;
}

export function addSwatches({ source, table }: Artwork, pairs: readonly Pair[]): Edit[] {
  if (!table || pairs.length === 0) return [];
  const texts = pairs.map(([char, value]) => `${quote(char)} ${value}`);
  return [insertArguments(source, table, table.args.length, texts, Math.max(0, table.args.length - 2))];
}

/** Sets red, green and blue from `#rrggbb`. A list stays a list, and a translucent colour keeps its alpha. */
export function recolour({ pixel, form }: ColourLayer, hex: string): Edit[] {
  const rgb = pixelOfHex(hex) & 0xffffff;
  if (rgb === (pixel & 0xffffff)) return [];
  if (form.kind !== "call")
    return [replace(form.span, quote(hexOf(rgb | (pixel & 0xff000000 || 0xff000000))))];
  return [0, 8, 16].flatMap((shift, index) => {
    const channel = (rgb >> shift) & 255;
    return channel === ((pixel >> shift) & 255) ? [] : [replace(form.args[index].span, String(channel))];
  });
}

/**
 * A piece of one artwork in the characters of another. Between sprites each pixel keeps its colour: the palette gains
 * those that it lacks, or gives its nearest if `mayGrow` is false.
 */
export function translate(
  piece: Grid,
  from: Artwork,
  to: Artwork,
  mayGrow: boolean,
): { piece: Grid; added: Pair[] } {
  const taken = charactersOf(to).add(to.blank);
  const colours = new Map<string, number>();
  for (const char of to.swatches.keys()) {
    const colour = colourIn(to, char);
    if (colour) colours.set(char, colour.pixel);
  }
  const added: Pair[] = [];

  function counterpart(char: string): string {
    if (char === from.blank) return to.blank;
    const pixel = colourIn(from, char)?.pixel;
    if (to.kind === "map" || !to.table || colours.get(char) === pixel) return char;
    if (pixel === undefined) return from.computed ? char : to.blank;
    const [nearest] = [...colours].sort(([, a], [, b]) => distance(a, pixel) - distance(b, pixel));
    if (nearest?.[1] === pixel || !mayGrow) return nearest?.[0] ?? to.blank;
    const fresh = freeCharacter(taken, char);
    taken.add(fresh);
    colours.set(fresh, pixel);
    added.push([fresh, quote(hexOf(pixel))]);
    return fresh;
  }

  const counterparts = new Map([...new Set(piece.cells)].map((char) => [char, counterpart(char)]));
  return { piece: { ...piece, cells: piece.cells.map((char) => counterparts.get(char) ?? char) }, added };
}

/** The sprites that a legend can name: those made before it, in its own file or in one that its file includes. */
export function spritesFor({ source }: Artwork, legend: Call): Asset[] {
  const { files, statements } = source.analysis.script;
  const { file, start } = legend.span;
  const seen = new Set(files.filter(({ path }) => path === file));
  for (const includer of seen) for (const included of includer.includes) seen.add(included);
  const at = statements.findIndex(({ form: { span } }) => span.file === file && span.end > start);
  const earlier = new Set(
    statements.slice(0, at).flatMap((each) => (seen.has(each.file) ? [each.form.span] : [])),
  );
  const sprites = allAssets(source, [SPRITE]).filter(({ span }) => earlier.has(span));
  // Of two with one name, the later is in the file that includes the other, and hides it.
  return [...new Map(sprites.map((sprite) => [sprite.name, sprite])).values()];
}

function distance(one: number, other: number): number {
  return [0, 8, 16, 24].reduce(
    (sum, shift) => sum + (((one >> shift) & 255) - ((other >> shift) & 255)) ** 2,
    0,
  );
}
