// 10,000 moving rectangles with their state in records, and the same as hand-written canvas code.

export const RECTANGLES = {
  frames: 60,
  twig: `
    (let boxes (ref/new (list/map (list/range 10000) (fn (i)
      (rec/new "x" (% (* i 7.3) 636) "y" (% (* i 3.1) 476) "vx" (- (% i 7) 3.5) "vy" (- (% i 5) 2.5))))))
    (let move (fn (box)
      (let vx (if (<= 0 (+ box.x box.vx) 636) box.vx (- box.vx)))
      (let vy (if (<= 0 (+ box.y box.vy) 476) box.vy (- box.vy)))
      (rec/set box "x" (+ box.x vx) "y" (+ box.y vy) "vx" vx "vy" vy)))
    (gfx/on-frame (fn (t)
      (ref/set boxes (list/map (ref/get boxes) move))
      (gfx/clear 0 0 0)
      (gfx/fill 120 220 160)
      (list/each (ref/get boxes) (fn (box) (gfx/rect box.x box.y 4 4)))
      (gfx/hud (rec/get (list/last (ref/get boxes)) "x"))))`,

  /** Returns the function that draws a frame. That returns what the Twig program puts in its hud. */
  js(context) {
    const boxes = Array.from({ length: 10000 }, (_, i) => ({
      x: (i * 7.3) % 636,
      y: (i * 3.1) % 476,
      vx: (i % 7) - 3.5,
      vy: (i % 5) - 2.5,
    }));
    return () => {
      context.fillStyle = "#000";
      context.fillRect(0, 0, 640, 480);
      context.fillStyle = "rgb(120 220 160)";
      for (const box of boxes) {
        if (box.x + box.vx < 0 || box.x + box.vx > 636) box.vx = -box.vx;
        if (box.y + box.vy < 0 || box.y + box.vy > 476) box.vy = -box.vy;
        box.x += box.vx;
        box.y += box.vy;
        context.fillRect(box.x, box.y, 4, 4);
      }
      return String(boxes.at(-1).x);
    };
  },
};
