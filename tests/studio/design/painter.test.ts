import { expect, test } from "bun:test";
import { rowsOf } from "../../../src/art/paint/grid.ts";
import { openPainter } from "./open-painter.ts";

const sprite = (rows, colours = '"a" "red" "b" "blue"') =>
  `(let s (sprite/new (rec/new ${colours}) (list ${rows})))`;
const at = (x, y = 0) => ({ x, y });

function drag(painter, tool, from, to = from) {
  painter.chooseTool(tool);
  painter.press(from);
  painter.moveThrough([to]);
  painter.release();
}

test("a stroke is only shown until it ends, outlasts a fresh reading of the same text, and can be called off", () => {
  const { painter, doc, reload } = openPainter(sprite('"..."'));
  painter.press(at(0));
  reload();
  painter.moveThrough([at(2)]);
  expect([rowsOf(painter.board.grid), doc.text]).toEqual([["aaa"], sprite('"..."')]);
  painter.cancel();
  painter.release();
  expect([rowsOf(painter.board.grid), doc.text]).toEqual([["..."], sprite('"..."')]);
});

test("erasing what is clear already changes nothing, however it is spelt", () => {
  const { painter, doc } = openPainter(sprite('".. a" ""'));
  drag(painter, "eraser", at(0), at(2, 1));
  drag(painter, "eraser", at(2));
  expect(doc.text).toBe(sprite('".. a" ""'));
});

test("the picker hands back to the tool that was painting", () => {
  const { painter } = openPainter(sprite('"ab"'));
  painter.chooseTool("fill");
  drag(painter, "picker", at(1));
  expect([painter.tool, painter.brush.cells, painter.board.selection]).toEqual(["fill", ["b"], null]);
});

test("an undo drops a floating selection, whose cells would otherwise come back", () => {
  const { painter, doc, undo } = openPainter(sprite('"a.b"'));
  drag(painter, "select", at(0));
  painter.shift(at(1));
  expect(doc.text).toBe(sprite('".ab"'));
  undo();
  expect([doc.text, painter.board.selection]).toEqual([sprite('"a.b"'), null]);
});

test("a paste into another sprite brings its colours, in the same undo step", () => {
  const from = openPainter(sprite('"ab"'));
  from.painter.copy();
  const { painter, doc, undo } = openPainter(sprite('"..."', '"r" "red"'));
  painter.moveThrough([at(2)]);
  painter.paste();
  expect(doc.text).toBe(sprite('".rb"', '"r" "red" "b" "#0000ff"'));
  undo();
  expect(doc.text).toBe(sprite('"..."', '"r" "red"'));
});

test("the mouse passing over the grid leaves the cursor where it is", () => {
  const { painter } = openPainter(sprite('"..."'));
  painter.hover(at(2));
  expect([painter.pointed, painter.cursor]).toEqual([at(2), at(0)]);
});
