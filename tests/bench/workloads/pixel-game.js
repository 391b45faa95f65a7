// A game's frame in pixel mode: a scrolling map of 8×8 tiles and 500 sprites of 16×16, on a canvas of 240×136.
// The hand-written version calls `drawImage` for each, on a canvas of the same size that CSS enlarges.

export const PIXEL_GAME = {
  frames: 240,
  twig: `
    (gfx/size 240 136 "pixel")
    (let palette (rec/new "a" (list 120 220 160) "b" (list 255 122 112) "c" (list 40 40 60)))
    (let grid (fn (width height characters seed)
      (list/map (list/range height) (fn (y)
        (str/join (list/map (list/range width) (fn (x) (get characters (% (+ (* x y) (bit/xor x seed)) 3)))) "")))))
    (let tile (fn (seed) (sprite/new palette (grid 8 8 "abc" seed))))
    (let level (tiles/new 8 (rec/new "0" (tile 0) "1" (tile 1) "2" (tile 2)) (grid 100 17 "012" 0)))
    (let designs (list/map (list/range 8) (fn (seed) (sprite/new palette (grid 16 16 "ab." seed)))))
    (let frames (ref/new 0))
    (gfx/on-frame (fn (t)
      (let frame (ref/update frames (fn (n) (+ n 1))))
      (gfx/clear 0 0 0)
      (tiles/draw level (- 0 frame) 0)
      (times 500 (fn (i)
        (sprite/draw (get designs (% i 8)) (% (+ (* i 7.3) frame) 224) (% (+ (* i 3.1) frame) 120))))
      (gfx/hud frame)))`,

  /** Returns the function that draws a frame. That returns what the Twig program puts in its hud. */
  js(context) {
    Object.assign(context.canvas, { width: 240, height: 136 });
    Object.assign(context.canvas.style, { width: "480px", imageRendering: "pixelated" });
    const pick = (x, y, seed) => (x * y + (x ^ seed)) % 3;
    const images = (length, side, third) =>
      Array.from({ length }, (_, seed) => {
        const image = new OffscreenCanvas(side, side);
        const pen = image.getContext("2d");
        for (let at = 0; at < side * side; at++) {
          const [x, y] = [at % side, Math.floor(at / side)];
          pen.fillStyle = ["rgb(120 220 160)", "rgb(255 122 112)", third][pick(x, y, seed)];
          pen.fillRect(x, y, 1, 1);
        }
        return image.transferToImageBitmap();
      });
    const [tiles, designs] = [images(3, 8, "rgb(40 40 60)"), images(8, 16, "transparent")];
    const level = Array.from({ length: 17 }, (_, y) => Array.from({ length: 100 }, (_, x) => pick(x, y, 0)));
    let frame = 0;
    return () => {
      frame++;
      context.imageSmoothingEnabled = false;
      context.fillStyle = "#000";
      context.fillRect(0, 0, 240, 136);
      for (let row = 0; row < 17; row++)
        for (let column = frame >> 3; column * 8 < frame + 240; column++)
          context.drawImage(tiles[level[row][column]], column * 8 - frame, row * 8);
      for (let i = 0; i < 500; i++)
        context.drawImage(
          designs[i % 8],
          Math.round((i * 7.3 + frame) % 224),
          Math.round((i * 3.1 + frame) % 120),
        );
      return String(frame);
    };
  },
};
