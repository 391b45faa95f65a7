// The `gfx/` functions that fade, blend, clip, move, turn or stretch all that follows. The host's pen keeps that state.
// Tests: tests/runtime/gfx.test.ts

import { define } from "../../define.ts";
import { BLEND_MODES } from "../../drawing/pen.ts";
import { oneOf } from "../../errors.ts";
import { clamp } from "./colour.ts";
import { drawn, pen } from "./queue.ts";

export const DRAWING_STATE = [
  define("gfx/alpha a:finite → nil", {
    doc: "Makes all that follows see-through, sprites too: 0 is invisible and 1 is solid. It replaces the last `gfx/alpha`, and multiplies each colour's own alpha.",
    example: ["(gfx/alpha 0.5)", "nil"],
    quick: (a: number) => {
      pen().alpha(clamp(a, 1));
      return drawn();
    },
  }),
  define("gfx/blend mode:string → nil", {
    doc: 'Says how all that follows mixes with the picture: `"normal"` covers it, `"add"` lightens it and `"multiply"` darkens it.',
    example: ['(gfx/blend "add")', "nil"],
    checks: { mode: oneOf.bind(null, BLEND_MODES) },
    quick: (name: string) => {
      const mode = oneOf(BLEND_MODES, name, "gfx/blend", 0);
      if (!mode) return undefined;
      pen().blend(mode);
      return drawn();
    },
  }),
  define("gfx/clip x:finite y:finite w:finite h:finite → nil", {
    doc: "Confines all that follows to this rectangle, inside any earlier clip. It follows the transform. `gfx/restore` or the next frame lifts it.",
    example: ["(gfx/clip 20 20 100 60)", "nil"],
    quick: (x: number, y: number, w: number, h: number) => {
      pen().clip(x, y, w, h);
      return drawn();
    },
  }),
  define("gfx/save → nil", {
    doc: "Remembers the colour, stroke, alignment, alpha, blend mode, clip and transform for `gfx/restore`. Saves can nest.",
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
