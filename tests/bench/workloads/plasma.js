// A 320×240 plasma by `gfx/pixels`, and the same as a hand-written loop over ImageData. Each has a way to make its colours.

const plasma = (colour) => `
  (gfx/size 320 240)
  (let frames (ref/new 0))
  (gfx/on-frame (fn (_)
    (let frame (ref/update frames (fn (n) (+ n 1))))
    (let t (/ frame 20))
    (gfx/pixels 0 0 320 240 (fn (x y)
      (let v (+ (math/sin (+ (/ x 16) t)) (math/sin (- (/ y 12) t)) (math/sin (/ (+ x y) 20))))
      ${colour}))
    (gfx/hud frame)))`;

export const PLASMA_OF_LISTS = {
  frames: 60,
  twig: plasma("(list (+ 128 (* 42 v)) (- 128 (* 42 v)) (* 28 v v))"),

  /** Returns the function that draws a frame. That returns what the Twig program puts in its hud. */
  js(context) {
    const image = new ImageData(320, 240);
    const { data } = image;
    let frame = 0;
    return () => {
      const t = ++frame / 20;
      for (let y = 0, at = 0; y < 240; y++) {
        for (let x = 0; x < 320; x++, at += 4) {
          const v = Math.sin(x / 16 + t) + Math.sin(y / 12 - t) + Math.sin((x + y) / 20);
          data[at] = 128 + 42 * v;
          data[at + 1] = 128 - 42 * v;
          data[at + 2] = 28 * v * v;
          data[at + 3] = 255;
        }
      }
      context.putImageData(image, 0, 0);
      return String(frame);
    };
  },
};

export const PLASMA_OF_HUES = {
  frames: 60,
  twig: plasma("(gfx/hsb (* 90 v) 80 100)"),

  js(context) {
    const image = new ImageData(320, 240);
    const { data } = image;
    const channel = (away) => 255 - 3.4 * Math.min(Math.max(away - 60, 0), 60);
    let frame = 0;
    return () => {
      const t = ++frame / 20;
      for (let y = 0, at = 0; y < 240; y++) {
        for (let x = 0; x < 320; x++, at += 4) {
          const degrees = 90 * (Math.sin(x / 16 + t) + Math.sin(y / 12 - t) + Math.sin((x + y) / 20));
          const hue = degrees - 360 * Math.floor(degrees / 360);
          data[at] = channel(Math.min(hue, 360 - hue));
          data[at + 1] = channel(Math.abs(hue - 120));
          data[at + 2] = channel(Math.abs(hue - 240));
          data[at + 3] = 255;
        }
      }
      context.putImageData(image, 0, 0);
      return String(frame);
    };
  },
};
