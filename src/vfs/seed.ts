// What the studio holds before anyone has typed: the shape of the built-in files, and the first program.
// Exports Seed and STARTER. The build fills the seed. Tests: tests/vfs/persist.test.ts

import { WORKSPACE } from "./path.ts";

/** Both tables are keyed by absolute path, such as `/system/docs/00-start-here.md`. */
export interface Seed {
  /** The text of every file under `/system`. */
  readonly files: Readonly<Record<string, string>>;
  /** The HTML of each Markdown file among them. Links are as the author wrote them. */
  readonly html: Readonly<Record<string, string>>;
}

export const STARTER = {
  path: `${WORKSPACE}/main.tw`,
  text: `; Run this, then change a number and watch the picture follow.
(let dots 12)
(let speed 1.5)

(print "Hello from Twig!")

(gfx/on-frame (fn (t)
  (gfx/clear 16 20 32)
  (times dots (fn (i)
    (let angle (+ (/ (* t speed) 1000) (/ (* i 2 math/pi) dots)))
    (gfx/fill (+ 150 (* 100 (math/sin angle))) 210 (+ 170 (* 80 (math/cos angle))))
    (gfx/circle (+ 320 (* 220 (math/cos angle))) (+ 240 (* 110 (math/sin (* 2 angle)))) 16)))))
`,
};
