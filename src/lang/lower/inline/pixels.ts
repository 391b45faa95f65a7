// Stores a pixel of `gfx/pixels` without making the list that its function returns. Making and collecting a list for
// each pixel would take as long as the rest of a typical effect. It knows the methods of Block in gfx/pixels.ts.
// Tests: tests/runtime/pixels.test.ts

import type { LibraryFunction } from "../../../runtime/define.ts";
import { LIBRARY } from "../../../runtime/library.ts";
import { chain, js, typed } from "../ir.ts";
import type { Inline } from "../library-call.ts";

export const INLINE_PIXELS: Readonly<Record<string, Inline>> = {
  // Once its arguments are checked this call cannot fail, so it can wait until its value is used.
  "gfx/hsb": ({ builder, args }) => {
    const native = builder.unit.native(LIBRARY.get("gfx/hsb") as LibraryFunction);
    return { ...typed("list", js`${native}(${args})`), madeBy: { name: "gfx/hsb", args } };
  },

  // (add-pixel! block (gfx/hsb h s b))  →  block.addHsb(h, s, b)
  // (add-pixel! block (list r g b))     →  all are finite ? block.addRgb(r, g, b) : add_pixel(block, new List(…))
  "add-pixel!": ({ builder, args: [block, { madeBy }], orNative }) => {
    if (madeBy?.name === "gfx/hsb") return builder.hold(js`${block}.addHsb(${madeBy.args})`);
    if (madeBy?.name !== "list" || (madeBy.args.length !== 3 && madeBy.args.length !== 4)) return undefined;
    const channels = madeBy.args.map((channel) => builder.simple(channel));
    const areFinite = chain(
      channels.map((channel) => js`isFinite(${channel})`),
      "&&",
    );
    const list = js`new List([${channels}], 0, ${channels.length}, null)`;
    return orNative(areFinite, js`${block}.addRgb(${channels})`, [block, list]);
  },
};
