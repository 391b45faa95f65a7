// The benchmark's side inside the browser: Twig on the studio's own host and scheduler, and its rivals.
// Each function of `window.bench` does its setting up, and returns the function to be timed.

import { createBrowserHost } from "../../src/host/browser-host.ts";
import { InputTracker } from "../../src/host/input-tracker.ts";
import { Screen } from "../../src/host/screen.ts";
import { Speaker } from "../../src/host/sound/speaker.ts";
import { Trail } from "../../src/host/trail/trail.ts";
import { finish } from "../../src/lang/steps.ts";
import { compileSource } from "../../src/lang/compiler.ts";
import { CHECKPOINT_LIMITS } from "../../src/replay/checkpoints/checkpoints.ts";
import { Recording } from "../../src/replay/recording/recording.ts";
import { Session } from "../../src/replay/session.ts";
import { playLive } from "../../src/runner/play-live.ts";
import { systemFiles } from "../../src/build/gather-system-files.ts" with { type: "macro" };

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

function createHost(showHud) {
  return createBrowserHost({ files, seed: 1, screen, input, speaker, print() {}, showHud });
}

/** Its frames are 1000/60 ms apart in `t`, but come as fast as they can. */
function hurried(host) {
  window.framesRun = 0;
  return {
    ...host,
    nextFrame: (callback) => host.nextTask(() => callback((window.framesRun++ * 1000) / 60)),
  };
}

const unpainted = (host) => ({ ...hurried(host), paint: () => true });

/** Plays so many frames into a recording, and pauses. `travel` gives the hud that its move leads to. */
async function record(program, frames, change, checkpoints = CHECKPOINT_LIMITS) {
  let hud, arrive;
  const session = new Session(
    {
      program,
      recording: new Recording(1),
      createHost: () => change(createHost((text) => (hud = text))),
      checkpoints: checkpoints ?? undefined,
    },
    {
      onFrame: () => session.view.length === frames && session.pause(),
      onChange: () => session.view.isAtRest && arrive(hud),
    },
  );
  const travel = (move) =>
    new Promise((resolve) => {
      arrive = resolve;
      move(session);
    });
  return { hud: await travel(() => {}), travel, view: session.view };
}

/** The result is the hud of a program that animates, and otherwise its value. */
function run(program, maxFrames = 0, change = (host) => host) {
  let hud;
  const host = change(createHost((text) => (hud = text)));
  return new Promise((resolve, reject) => {
    const listener = {
      onDiagnostic: ({ severity, message }) => severity === "error" && reject(new Error(message)),
      onEnd: () => resolve(hud ?? window.running.value),
    };
    window.running = playLive(program, host, listener, { maxFrames });
  });
}

/** Twig loads its code afresh for each run, so its twin does too. */
function fresh(method) {
  // oxlint-disable-next-line no-implied-eval -- The twins arrive as text.
  return new Function(`"use strict"; // ${Math.random()}\nreturn { ${method} }.js;`)();
}

/** Compiles an edit, takes it from the mark, and paints its trail. */
async function showEdit(source, { travel, view }) {
  await travel((session) => session.edit(compile(source), []));
  const { frames, canvas } = await new Promise((done) => view.gatherTrail(done));
  const present = frames.find(({ frame }) => frame === view.frame);
  const others = frames.filter((other) => other !== present).map(({ drawing }) => drawing);
  finish(new Trail(screen.canvas).show(present.drawing, others, { ...canvas, mode: canvas.canvasMode }));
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
    return () => void run(program, Infinity, unpainted);
  },

  /** Frames that are painted, with no wait between them. */
  frames({ path, frames, isRecorded }) {
    const program = compile(SYSTEM[path]);
    return async () =>
      isRecorded ? (await record(program, frames, hurried)).hud : run(program, frames, hurried);
  },

  /** With `isEdited` the code is compiled anew and replayed to the end. Otherwise it goes one frame back. */
  async rewind({ path, frames, isEdited }) {
    const { hud, travel } = await record(compile(SYSTEM[path]), frames, unpainted);
    const move = (session) => (isEdited ? session.edit(compile(SYSTEM[path]), []) : session.seek(frames - 2));
    window.checkRewind = async () => (await travel((session) => session.seek(frames - 1))) === hud;
    return () => travel(move);
  },

  /** Records a game, and then offers timeSeek() and markedEdit(). Only those paint. */
  swarm({ source, frames, hasCheckpoints }) {
    const program = compile(source);
    let paints = false;
    const change = (host) => ({ ...hurried(host), paint: (...args) => !paints || host.paint(...args) });
    return async () => {
      const { hud, travel, view } = await record(
        program,
        frames,
        change,
        hasCheckpoints ? CHECKPOINT_LIMITS : null,
      );
      paints = true;
      window.timeSeek = async (frame) => {
        const began = performance.now();
        return { result: await travel((session) => session.seek(frame)), ms: performance.now() - began };
      };
      window.recorded = { travel, view };
      return hud;
    };
  },

  /** An edit to the game that swarm() recorded, with a mark so many frames back. */
  async markedEdit({ source, frames }) {
    const { travel, view } = window.recorded;
    await travel((session) => session.setMark(view.frame - frames));
    return () => showEdit(source, window.recorded);
  },

  compileAndRun:
    ({ source, frames }) =>
    () =>
      run(compile(source), frames, unpainted),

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
