// The files that a new studio starts with: the type of the system files, where they come from, and the starter program.
// The build gathers the system files. Tests: tests/vfs/persist.test.ts

import { SYSTEM, WORKSPACE } from "./path.ts";

export interface SystemFiles {
  /** The text of every file under `/system`, by its absolute path. */
  readonly files: Readonly<Record<string, string>>;
}

/** Which files of the repository the studio shows, and where. */
export const MOUNTS = [
  { folder: "system", pattern: "**/*", at: SYSTEM },
  { folder: "src", pattern: "**/*", at: `${SYSTEM}/src` },
  { folder: "docs", pattern: "*.md", at: `${SYSTEM}/manual` },
];

export const STARTER = {
  path: `${WORKSPACE}/main.tw`,
  text: `; Your own file. Change a number and watch, or clear it and start afresh.
(let dots 24)
(let speed 0.001)
(print "Hello from Twig!")

(gfx/on-frame (fn (t)
  (gfx/clear 16 20 32)
  (times dots (fn (i)
    (let angle (+ (* t speed) (/ (* i 2 math/pi) dots)))
    (let x (+ 320 (* 220 (math/cos angle))))
    (let y (+ 240 (* 110 (math/sin (* 2 angle)))))
    (gfx/fill (* x 0.45) 210 (* y 0.7))
    (gfx/circle x y 14)))))
`,
};
