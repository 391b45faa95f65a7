// 2,000 sprites of 16×16 in eight designs, and the same as hand-written canvas code with its images made beforehand.

const program = (draw) => `
  (let palette (rec/new "a" (list 120 220 160) "b" (list 255 122 112)))
  (let designs (list/map (list/range 8) (fn (design)
    (list/map (list/range 16) (fn (y)
      (str/join (list/map (list/range 16) (fn (x) (get "ab." (% (+ (* x y) (bit/xor x design)) 3)))) ""))))))
  (let sprites (list/map designs (fn (rows) (sprite/new palette rows))))
  (let frames (ref/new 0))
  (gfx/on-frame (fn (t)
    (let frame (ref/update frames (fn (n) (+ n 1))))
    (gfx/clear 0 0 0)
    (times 2000 (fn (i)
      (let x (% (+ (* i 7.3) frame) 624))
      (let y (% (+ (* i 3.1) frame) 464))
      ${draw}))
    (gfx/hud frame)))`;

/** Returns the function that draws a frame. That returns what the Twig program puts in its hud. */
function animate(context, draw) {
  const designs = Array.from({ length: 8 }, (_, design) => {
    const image = new OffscreenCanvas(16, 16);
    const pen = image.getContext("2d");
    for (let at = 0; at < 256; at++) {
      const [x, y] = [at % 16, at >> 4];
      pen.fillStyle = ["rgb(120 220 160)", "rgb(255 122 112)", "transparent"][(x * y + (x ^ design)) % 3];
      pen.fillRect(x, y, 1, 1);
    }
    return image.transferToImageBitmap();
  });
  let frame = 0;
  return () => {
    frame++;
    context.resetTransform();
    context.imageSmoothingEnabled = false;
    context.fillStyle = "#000";
    context.fillRect(0, 0, 640, 480);
    for (let i = 0; i < 2000; i++)
      draw(context, designs[i % 8], (i * 7.3 + frame) % 624, (i * 3.1 + frame) % 464, i + frame / 20);
    return String(frame);
  };
}

/** A twin goes to the page as text. */
const twin = (draw) => `js(context) { return (${String(animate)})(context, ${draw}); }`;

export const SPRITES = {
  frames: 60,
  twig: program("(gfx/sprite (get designs (% i 8)) palette x y)"),
  js: twin((context, image, x, y) => context.drawImage(image, Math.round(x), Math.round(y))),
};

export const TURNING_SPRITES = {
  frames: 60,
  twig: program('(sprite/draw (get sprites (% i 8)) x y "rotate" (+ i (/ frame 20)))'),
  js: twin((context, image, x, y, angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    context.setTransform(cos, sin, -sin, cos, x + 8, y + 8);
    context.drawImage(image, -8, -8);
  }),
};
