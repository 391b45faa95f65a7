// A scrolling map of 16×16 tiles that fills the canvas, with one cell changed in each frame.

/** The view is in the middle of the map. */
export const tileMap = (columns, rows) => `
  (let art (fn (colour) (sprite/new (rec/new "a" colour) (list/repeat (str/repeat "a." 8) 16))))
  (let row (str/repeat "#.~." ${columns / 4}))
  (let level (ref/new (tiles/new 16 (rec/new "#" (art "gray") "." (art "green") "~" (art "blue")) (list/repeat row ${rows}))))
  (let frames (ref/new 0))
  (gfx/on-frame (fn (_)
    (let frame (ref/update frames (fn (n) (+ n 1))))
    (ref/set level (tiles/set (ref/get level) (+ ${columns / 2 - 20} (% frame 40)) (+ ${rows / 2 - 15} (% frame 30)) "~"))
    (gfx/clear 0 0 0)
    (gfx/translate (- ${320 - columns * 8} (% frame 16)) ${240 - rows * 8})
    (tiles/draw (ref/get level) 0 0)
    (gfx/hud frame)))`;
