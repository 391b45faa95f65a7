// Downloads a grid of a sprite or a map as a PNG. A large one is packed in slices, and can be cancelled.
// Tests: e2e/design/pictures.spec.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import type { Grid } from "../../../art/paint/grid.ts";
import { encodeGrid } from "../../../convert/editing/save.ts";
import { fileNameFor } from "../../../project/project.ts";
import { commas } from "../../../text/words.ts";
import type { Message } from "../../model/model.ts";
import type { Parts } from "../../parts.ts";
import { download } from "../../widgets/download.ts";
import { runInSlices } from "../../widgets/slices.ts";

/** Few programs can open a larger picture. */
const MAX_SIDE = 16_384;
/** Saving a picture with more pixels than this shows a progress message. */
const MANY_PIXELS = 1_000_000;

export function savePng(
  { controller, platform, store }: Parts,
  name: string,
  artwork: Artwork,
  grid: Grid,
): void {
  const file = `${fileNameFor(name)}.png`;
  const [width, height] = [grid.width, grid.height].map((cells) => cells * Math.ceil(artwork.tileSize));
  if (Math.max(width, height) > MAX_SIDE)
    return controller.say(
      `${file} would be ${commas(width)}×${commas(height)}, over the limit of ${commas(MAX_SIDE)} pixels a side.`,
    );

  const progress: Message = {
    kind: "message",
    text: `Saving ${file}…`,
    actions: [{ label: "Cancel", onClick: end }],
  };
  let drop: (() => void) | undefined = undefined;
  function end(): void {
    drop?.();
    if (store.state.banner === progress) store.dispatch({ type: "banner-set", banner: null });
  }
  if (width * height > MANY_PIXELS) store.dispatch({ type: "banner-set", banner: progress });
  drop = runInSlices(platform.timers, encodeGrid(artwork, grid), (png) => {
    end();
    download(file, png, "image/png");
    if (artwork.computed) controller.say(`Saved ${file} without the parts that are computed.`);
  });
}
