// The run service: keeps one program at a time on the stage, recorded in a time machine, and reports on it as actions.
// Tests: tests/studio/running/running.test.ts

import type { Files, Host } from "../../host/host.ts";
import { compileSource } from "../../lang/compiler.ts";
import type { Diagnostic } from "../../lang/diagnostics.ts";
import type { Program } from "../../lang/program.ts";
import type { PlayerOptions } from "../../replay/player.ts";
import { Recording } from "../../replay/recording.ts";
import { type MachineListener, TimeMachine } from "../../replay/time-machine.ts";
import { runTests } from "../../runner/run-service.ts";
import type { Busy, RunAction } from "../model/run-model.ts";
import { PaceMeter } from "./pace-meter.ts";
import { transcribe } from "./transcript.ts";

/** Where a program's printing, picture and hud go. None of them is in the model: they change too fast. */
export interface Stage {
  clear(): void;
  /** Empties the output for a replay, and leaves the old in sight until the next flush. */
  hold(): void;
  /** Shows now whatever is waiting for the next animation frame. */
  flush(): void;
  print(text: string): void;
  createHost(seed: number, files: Files): Host;
  /** Its printing, hud and sound go nowhere. */
  createHiddenHost(seed: number, files: Files, paint: Host["paint"]): Host;
  /** A seed for a run that was given none. */
  drawSeed(): number;
}

export interface Launch {
  readonly program: Program;
  readonly files: Files;
  readonly recording: Recording;
}

/** What the prompt talks to before any program has run. */
const NO_PROGRAM = "/prompt";

export class Runs {
  machine: TimeMachine | null = null;
  private files: Files | null = null;
  private readonly watchers: (() => void)[] = [];
  private busy: Busy = null;

  constructor(
    readonly stage: Stage,
    private readonly report: (action: RunAction) => void,
  ) {}

  /** Calls back after each frame, and whenever else the machine has moved. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
  }

  start(launch: Launch): void {
    this.launch(launch, {}, {});
  }

  /** Replays a saved recording to its end, and pauses there. */
  open(launch: Launch, onOtherHud: (frame: number) => void): void {
    this.launch(launch, { target: launch.recording.length }, { onOtherHud });
  }

  /** Runs the top level and then its tests, with no frames. */
  test(launch: Launch): void {
    const { sources } = launch.program;
    let testing: "due" | "begun" | "over" = "due";
    const finish = (): void => {
      testing = "over";
      this.end("done");
    };
    // The top level ends a second time when a stopped entry is undone.
    const onEnd = (outcome: "done" | "error"): void => {
      if (outcome === "error" || testing === "over") return this.end(outcome);
      if (testing === "begun") return this.report({ type: "stopped" });
      testing = "begun";
      runTests(machine.player.run, (result) => this.report({ type: "tested", result, sources }), finish);
    };
    const machine = this.launch(launch, { maxFrames: 0 }, { onEnd });
  }

  evaluate(text: string, openFiles: (entry: string) => Files): void {
    (this.machine ?? this.launchNothing(openFiles(NO_PROGRAM)))?.player.evaluate(text);
    this.announce();
  }

  /** Tells the machine to move, and the model whether it is paused after that. */
  travel(move: (machine: TimeMachine) => void): void {
    const { machine } = this;
    if (!machine) return;
    move(machine);
    this.announce();
    // A step can meet an error at once, and that has the last word.
    if (!machine.player.isOver) this.report({ type: "travelled", isPaused: machine.isPaused });
    this.announce();
  }

  /** Ends the prompt's entry if one is under way, and otherwise the program. */
  stop(): void {
    if (this.machine?.stop() === false) return this.announce();
    this.stage.flush();
    this.report({ type: "stopped" });
    this.announce();
  }

  /** Ends all that runs, and forgets it. */
  close(): void {
    this.machine?.close();
    this.machine = null;
    this.stop();
  }

  /** For a second replay of the machine's recording. */
  createHiddenHost(paint: Host["paint"]): Host | null {
    const { machine, files } = this;
    return machine && files && this.stage.createHiddenHost(machine.recording.seed, files, paint);
  }

  private launchNothing(files: Files): TimeMachine | null {
    const { program } = compileSource("", { file: NO_PROGRAM });
    const recording = new Recording(this.stage.drawSeed());
    return program && this.launch({ program, files, recording }, {}, { onEnd: () => {} });
  }

  private launch(launch: Launch, options: PlayerOptions, own: Partial<MachineListener>): TimeMachine {
    this.machine?.close();
    this.stage.clear();
    this.files = launch.files;
    this.machine = new TimeMachine(
      launch.program,
      launch.recording,
      { ...this.listen(launch), ...own },
      options,
    );
    this.announce();
    return this.machine;
  }

  private listen({ files, recording }: Launch): MachineListener {
    const { stage } = this;
    let meter = new PaceMeter();
    let host: Host;
    return {
      ...transcribe((text) => stage.print(text)),
      createHost: ({ isReplay }) => {
        if (isReplay) stage.hold();
        return (host = stage.createHost(recording.seed, files));
      },
      onFrame: (workMs) => {
        const pace = meter.countFrame(host.now(), workMs);
        if (pace) this.report({ type: "paced", pace });
        this.announce();
      },
      onProgress: () => this.announce(),
      onArrive: () => stage.flush(),
      onRest: () => {
        meter = new PaceMeter();
        this.announce();
      },
      onDiagnostic: (diagnostic) => this.reportProblem(diagnostic),
      onEnd: (outcome) => this.end(outcome),
    };
  }

  private reportProblem(diagnostic: Diagnostic): void {
    const sources = this.machine?.player.run.program.sources;
    if (sources) this.report({ type: "reported", problem: { diagnostic, sources } });
  }

  private end(outcome: "done" | "error"): void {
    this.stage.flush();
    this.report({ type: "ended", outcome });
  }

  private announce(): void {
    const { machine } = this;
    const busy = machine?.isEvaluating ? "evaluating" : machine?.isSettling ? "settling" : null;
    if (busy !== this.busy) this.report({ type: "busy", busy: (this.busy = busy) });
    for (const watcher of this.watchers) watcher();
  }
}
