// A Session over fake hosts that share one set of files, queues and outlets, as a page's do.

import { NO_INPUT } from "../../src/host/host.ts";
import { compileFromVfs } from "../../src/lang/compiler.ts";
import { Recording } from "../../src/replay/recording/recording.ts";
import { Session } from "../../src/replay/session.ts";
import { FakeHost } from "../support/fake-host.ts";

export const key = (name) => ({ name, place: name });
export const holding = (...names) => ({ ...NO_INPUT, keysDown: names.map(key) });
export const pressing = (...names) => ({ ...holding(...names), keysPressed: names.map(key) });

/** A frame counts as 0.05 ms when the clock stands still, so this is a checkpoint every few frames, and few are kept. */
const CLOSE_CHECKPOINTS = { spacingMs: 0.12, maxCount: 8, maxBytes: 1e9 };

export function openSession(
  source,
  { files = {}, host = new FakeHost({ files }), seed = 1, recording = new Recording(seed), ...options } = {},
) {
  host.frameLength = 20;
  const compile = (text) => {
    host.writeText("/workspace/main.tw", text);
    const { program, diagnostics } = compileFromVfs("/workspace/main.tw", host);
    if (!program) throw new Error(diagnostics[0].message);
    return program;
  };
  const events = [];
  let lastState = null;
  let lastCarried = null;
  const createHost = () => ({
    ...host,
    seed: recording.seed,
    writeText: (path, text) => host.writeText(path, text),
    paint: (drawing) => host.paint(drawing),
  });
  const output = {
    save() {
      const lines = [...host.output];
      return { parts: [], restore: () => host.output.splice(0, Infinity, ...lines) };
    },
    hold() {},
    draw() {},
  };
  const session = new Session(
    { program: compile(source), recording, createHost, output, checkpoints: CLOSE_CHECKPOINTS, ...options },
    {
      onChange() {
        const { state, carried } = session.view;
        if (carried && carried !== lastCarried)
          events.push(...(carried.conflicts?.map((place) => `both changed ${place}`) ?? [carried.problem]));
        lastCarried = carried;
        if (state === lastState) return;
        lastState = state;
        if (state.kind === "failed") events.push(state.error.message, "error");
        if (state.kind === "done") events.push("done");
      },
      onWarning: ({ message }) => events.push(message),
      onOtherHud: (frame) => events.push(`other hud in ${frame}`),
      onAnswer: ({ text, diagnostics }) => host.print(`= ${text ?? diagnostics[0].message}`),
      onCommandStopped: ({ isUndone }) => events.push(isUndone ? "undone" : "not undone"),
    },
  );

  /** Runs tasks until there are none, which leaves a live run waiting for its next frame. */
  function settle() {
    for (let turns = 0; host.tasks.length > 0; turns++) {
      if (turns > 100_000) throw new Error("It never settles.");
      host.runTasks();
    }
  }

  function play(frames, input = NO_INPUT) {
    host.input = input;
    for (let frame = 0; frame < frames; frame++) {
      settle();
      host.clock += host.frameLength;
      host.runFrame();
    }
    settle();
  }

  const settled =
    (act) =>
    (...args) => {
      act(...args);
      play(0);
    };

  return {
    host,
    session,
    view: session.view,
    recording,
    events,
    play,
    pause: () => {
      session.pause();
      play(1);
    },
    seek: settled((frame) => session.seek(frame)),
    step: settled(() => session.step()),
    edit: settled((text, edited = []) => session.edit(compile(text), edited)),
    carry: settled((text, edited = []) => session.edit(compile(text), edited, "continue")),
    startEdit: (text) => session.edit(compile(text), []),
    ask: settled((text) => session.evaluate(text)),
  };
}

/** Asks a question that takes a callback, lets it run, and gives the callback's arguments. */
export function answerOf({ play }, ask) {
  let answer;
  ask((...results) => (answer = results));
  play(0);
  return answer;
}

export function probedBuild({ view: { program } }) {
  return compileFromVfs(program.entry, { readText: (path) => program.sources.get(path) }, { probes: true })
    .program;
}

/** Walks right while the arrow is held, and prints and shows where it is. */
export const WALKER = `
(let speed 1)
(let x (ref/new 0))
(gfx/on-frame (fn (t)
  (when (input/key-down? "ArrowRight") (ref/update x (fn (x) (+ x speed))))
  (print (math/round t))
  (gfx/hud (ref/get x))))`;
