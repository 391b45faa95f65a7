// Puts the canvas and its hud into one picture, for Save picture and Record GIF. The hud goes in a strip below, as on the page.
// Tests: e2e/export/export.spec.ts

import { FONT_FAMILIES } from "../../host/paint/text-layout.ts";
import type { CanvasView } from "../canvas/canvas.ts";

/** A smaller canvas is enlarged by a whole factor, up to this size, so that the hud's text can be read beside it. */
const ENLARGED_SIDE = 640;
const MIN_FONT_SIZE = 12;
const MAX_LINES = 8;
// As shares of the font's size:
const CHARACTER_WIDTH = 0.62;
const LINE_HEIGHT = 1.25;

/** The canvas itself while the hud is empty. Otherwise the picture is drawn on `sheet`, and that is returned. */
export function photograph(
  { canvas, hudText }: CanvasView,
  sheet = document.createElement("canvas"),
): HTMLCanvasElement {
  const context = hudText.trim() === "" ? null : sheet.getContext("2d");
  if (!context) return canvas;
  const zoom = Math.max(1, Math.floor(ENLARGED_SIDE / Math.max(canvas.width, canvas.height)));
  const [width, height] = [canvas.width * zoom, canvas.height * zoom];
  const fontSize = Math.max(MIN_FONT_SIZE, Math.round(width / 40));
  const lineHeight = Math.round(fontSize * LINE_HEIGHT);
  const lines = wrap(hudText, Math.max(1, Math.floor(width / (fontSize * CHARACTER_WIDTH)) - 2));

  sheet.width = width;
  sheet.height = height + lines.length * lineHeight + fontSize;
  context.fillRect(0, 0, sheet.width, sheet.height);
  context.imageSmoothingEnabled = false;
  context.drawImage(canvas, 0, 0, width, height);
  context.font = `${fontSize}px ${FONT_FAMILIES}`;
  context.fillStyle = "#fff";
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const [index, line] of lines.entries())
    context.fillText(line, width / 2, height + fontSize / 2 + (index + 0.5) * lineHeight, width);
  return sheet;
}

/** The first lines of the text, broken at spaces where that is possible. */
function wrap(text: string, columns: number): string[] {
  const line = new RegExp(String.raw`.{1,${columns}}(?: |$)|.{${columns}}`, "gmu");
  return (text.match(line) ?? []).slice(0, MAX_LINES).map((each) => each.trimEnd());
}
