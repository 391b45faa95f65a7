// The `gfx/` functions that move, turn and stretch all that follows. The host's pen does the arithmetic.
// Tests: tests/runtime/gfx.test.ts

import { define } from "../../define.ts";
import { drawn, pen } from "./queue.ts";

export const TRANSFORMS = [
  define("gfx/save → nil", {
    doc: "Remembers the colour, stroke, alignment and transform for `gfx/restore`. Saves can nest.",
    example: ["(gfx/save)", "nil"],
    quick: () => {
      pen().save();
      return drawn();
    },
  }),
  define("gfx/restore → nil", {
    doc: "Goes back to the last `gfx/save`. With nothing saved, it does nothing.",
    example: ["(gfx/restore)", "nil"],
    quick: () => {
      pen().restore();
      return drawn();
    },
  }),
  define("gfx/translate x:finite y:finite → nil", {
    doc: "Moves the origin to this point, for all that follows.",
    example: ["(gfx/translate 320 240)", "nil"],
    quick: (x: number, y: number) => {
      pen().translate(x, y);
      return drawn();
    },
  }),
  define("gfx/rotate radians:finite → nil", {
    doc: "Turns all that follows clockwise around the origin.",
    example: ["(gfx/rotate (/ math/pi 4))", "nil"],
    quick: (radians: number) => {
      pen().rotate(radians);
      return drawn();
    },
  }),
  define("gfx/scale x:finite y:finite → nil", {
    doc: "Stretches all that follows away from the origin. A negative factor mirrors it.",
    example: ["(gfx/scale -1 1)", "nil"],
    quick: (x: number, y: number) => {
      pen().scale(x, y);
      return drawn();
    },
  }),
];
