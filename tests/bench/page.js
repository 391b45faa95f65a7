// The benchmark's side inside the browser: Twig on the studio's own host and scheduler, and its rivals.
// Each function of `window.bench` does its setting up, and returns the function to be timed.

import { createBrowserHost } from "../../src/host/browser-host.ts";
import { InputTracker } from "../../src/host/input-tracker.ts";
import { Screen } from "../../src/host/screen.ts";
import { Speaker } from "../../src/host/sound/speaker.ts";
import { compileSource } from "../../src/lang/compiler.ts";
import { Run } from "../../src/runner/run.ts";
import { systemFiles } from "../../src/build/generate-seed.ts" with { type: "macro" };

const SYSTEM = systemFiles();
const files = { readText: (path) => SYSTEM[path] ?? null, writeText: () => false, listDir: () => null };
const screen = new Screen(document.querySelector("#twig"));
const input = new InputTracker(screen);
const speaker = new Speaker(window);

function compile(source) {
  const { program, diagnostics } = compileSource(source, { files });
  if (!program) throw new Error(diagnostics[0].message);
  return program;
}

/** The result is the hud of a program that animates, and otherwise its value. */
function run(program, maxFrames = 0, change = (host) => host) {
  let hud;
  const host = change(
    createBrowserHost({
      files,
      seed: 1,
      screen,
      input,
      speaker,
      print() {},
      showHud: (text) => (hud = text),
    }),
  );
  return new Promise((resolve, reject) => {
    const listener = {
      onDiagnostic: ({ severity, message }) => severity === "error" && reject(new Error(message)),
      onEnd: () => resolve(hud ?? window.running.value),
    };
    window.running = new Run(program, host, listener, { maxFrames });
  });
}

/** Twig loads its code afresh for each run, so its twin does too. */
function fresh(method) {
  // oxlint-disable-next-line no-implied-eval -- The twins arrive as text.
  return new Function(`"use strict"; // ${Math.random()}\nreturn { ${method} }.js;`)();
}

window.bench = {
  twig({ source, frames }) {
    const program = compile(source);
    return () => run(program, frames);
  },

  js:
    ({ source, n }) =>
    () =>
      fresh(source)(n),

  canvas({ source, frames }) {
    const context = document.querySelector("#plain").getContext("2d", { alpha: false });
    return async () => {
      const draw = fresh(source)(context);
      let result;
      for (let frame = 0; frame < frames; frame++)
        result = await new Promise((done) => requestAnimationFrame(() => done(draw())));
      return result;
    };
  },

  compiler:
    ({ source, path }) =>
    () =>
      compile(source ?? SYSTEM[path]).js.length,

  /** Starts a program and leaves it going. Its frames come as fast as they can, and are not painted. */
  background({ source, path }) {
    const program = compile(source ?? SYSTEM[path]);
    window.framesRun = 0;
    const hurry = (host) => ({
      ...host,
      paint: () => true,
      nextFrame: (callback) => host.nextTask(() => callback((window.framesRun++ * 1000) / 60)),
    });
    return () => void run(program, Infinity, hurry);
  },

  Scittle:
    ({ source, n }) =>
    () =>
      window.scittle.core.eval_string(`(def n ${n}) ${source}`),
  Fengari:
    ({ source, n }) =>
    () =>
      window.fengari.load(`local n = ${n}\n${source}`)(),
  BiwaScheme:
    ({ source, n }) =>
    () =>
      new Promise((resolve, reject) =>
        new window.BiwaScheme.Interpreter(reject).evaluate(`(define n ${n}) ${source}`, resolve),
      ),
  async wasmoon({ source, n }) {
    const lua = await new window.wasmoon.LuaFactory(window.luaBinary).createEngine();
    return () => lua.doStringSync(`local n = ${n}\n${source}`);
  },
};
