// The last step of `npm start`: says where the page is, and opens it where someone can see it.
// Plain Node. Never fails for want of a browser. Tests: tests/build/scripts.test.ts

import { spawn } from "node:child_process";
import { PAGE } from "./locations.js";

/** @returns {string | null} the program that opens a file as a double click would */
function opener() {
  const { CI, DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env;
  if (CI) return null;
  if (process.platform === "darwin") return SSH_CONNECTION ? null : "open";
  if (process.platform === "win32") return SSH_CONNECTION ? null : "explorer.exe";
  return DISPLAY || WAYLAND_DISPLAY ? "xdg-open" : null;
}

console.log(`\nTwig is ready. Open this file in a browser:\n${PAGE}`);
const program = opener();
if (program) {
  spawn(program, [PAGE], { detached: true, stdio: "ignore" })
    .on("error", () => console.log(`(${program} could not be started to open it for you.)`))
    .unref();
}
