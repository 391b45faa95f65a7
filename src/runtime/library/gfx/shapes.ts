// The `gfx/` functions that draw shapes and lines.
// Tests: tests/runtime/gfx.test.ts

import { code, ordinal } from "../../../text/words.ts";
import { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { chunked } from "../../job.ts";
import { fail } from "../../machine.ts";
import { isFiniteNumber, type Result } from "../../values.ts";
import { drawn, pen } from "./queue.ts";

const TURN = 2 * Math.PI;

export const SHAPES = [
  define("gfx/rect x:finite y:finite w:finite h:finite radius?:finite → nil", {
    doc: "Draws a rectangle from its top left corner. A `radius` rounds its corners.",
    example: ["(gfx/rect 20 20 100 60)", "nil"],
    quick: (x: number, y: number, w: number, h: number, radius: number = 0) => {
      if (radius > 0 && w !== 0 && h !== 0) roundRect(x, y, w, h, radius);
      else pen().rect(x, y, w, h);
      return drawn();
    },
  }),
  define("gfx/circle x:finite y:finite radius:finite → nil", {
    doc: "Draws a circle around its centre.",
    example: ["(gfx/circle 320 240 50)", "nil"],
    quick: (x: number, y: number, radius: number) => {
      pen().circle(x, y, radius);
      return drawn();
    },
  }),
  define("gfx/ellipse x:finite y:finite rx:finite ry:finite → nil", {
    doc: "Draws an ellipse around its centre, with the radius `rx` across and `ry` down.",
    example: ["(gfx/ellipse 320 240 80 40)", "nil"],
    quick: (x: number, y: number, rx: number, ry: number) => {
      pen().ellipse(x, y, rx, ry);
      return drawn();
    },
  }),
  define("gfx/arc x:finite y:finite radius:finite from:finite to:finite → nil", {
    doc: "Draws part of a circle, clockwise from one angle to the other, in radians. It is whole when `to` is 2π or more past `from`. Filled it is a slice, and stroked it is an open line.",
    example: ["(gfx/arc 320 240 50 0 math/pi)", "nil"],
    quick: (x: number, y: number, radius: number, from: number, to: number) => {
      const sweep = (((to - from) % TURN) + TURN) % TURN;
      if (to >= from + TURN || to - from >= TURN) pen().circle(x, y, radius);
      else if (sweep > 0) pen().arc(x, y, radius, from % TURN, sweep);
      return drawn();
    },
  }),
  define("gfx/triangle x1:finite y1:finite x2:finite y2:finite x3:finite y3:finite → nil", {
    doc: "Draws the triangle with these corners.",
    example: ["(gfx/triangle 0 90 50 0 100 90)", "nil"],
    quick: (...corners: number[]) => {
      pen().polygon(corners);
      return drawn();
    },
  }),
  define("gfx/polygon points:list → nil", {
    doc: "Draws the shape through the points, each a `(list x y)`.",
    example: ["(gfx/polygon (list (list 0 90) (list 50 0) (list 100 90)))", "nil"],
    run: (points: List) => drawPoints("gfx/polygon", points, (numbers) => pen().polygon(numbers)),
  }),
  define("gfx/line x1:finite y1:finite x2:finite y2:finite width?:finite → nil", {
    doc: "Draws a line, 1 wide unless told otherwise.",
    example: ["(gfx/line 0 0 640 480 3)", "nil"],
    quick: (x1: number, y1: number, x2: number, y2: number, width: number = 1) => {
      pen().line(x1, y1, x2, y2, width);
      return drawn();
    },
  }),
  define("gfx/path points:list width?:finite → nil", {
    doc: "Draws an open line through the points, each a `(list x y)`. It is 1 wide unless told otherwise.",
    example: ["(gfx/path (list (list 0 90) (list 50 0) (list 100 90)) 3)", "nil"],
    run: (points: List, width: number = 1) =>
      drawPoints("gfx/path", points, (numbers) => pen().path(numbers, width)),
  }),
  define(
    "gfx/curve x1:finite y1:finite cx1:finite cy1:finite cx2:finite cy2:finite x2:finite y2:finite width?:finite → nil",
    {
      doc: "Draws a cubic Bézier curve from the first point to the last, bent towards the two between. It is 1 wide unless told otherwise.",
      example: ["(gfx/curve 0 90 30 0 70 180 100 90 3)", "nil"],
      quick: (...numbers: number[]) => {
        pen().curve(numbers.slice(0, 8), numbers.at(8) ?? 1);
        return drawn();
      },
    },
  ),
];

function roundRect(x: number, y: number, w: number, h: number, radius: number): void {
  const [width, height] = [Math.abs(w), Math.abs(h)];
  pen().roundRect(
    w < 0 ? x + w : x,
    h < 0 ? y + h : y,
    width,
    height,
    Math.min(radius, width / 2, height / 2),
  );
}

/** Checks the points for the library function `name`, and passes them to `draw` as x, y, x, y… */
function drawPoints(name: string, points: List, draw: (numbers: number[]) => void): Result {
  const numbers: number[] = [];
  const gather = (from: number, to: number): boolean => {
    for (let index = from; index < to; index++) {
      const point = points.at(index);
      if (!(point instanceof List) || point.length !== 2) return true;
      const [x, y] = [point.at(0), point.at(1)];
      if (!isFiniteNumber(x) || !isFiniteNumber(y)) return true;
      numbers.push(x, y);
    }
    return false;
  };
  return chunked(points.length, gather, () => {
    const good = numbers.length / 2;
    if (good < points.length) {
      return fail(
        `${code(name)} expects each point to be a \`(list x y)\` of finite numbers, but the ${ordinal(good + 1)} is ${describe(points.at(good))}`,
      );
    }
    draw(numbers);
    return drawn();
  });
}
