// The stage is where a program shows: the output, the canvas and the hud. They change too fast to be in the model.
// Tests: tests/studio/running/running.test.ts

import type { Files, Host } from "../../host/host.ts";
import type { KeyState } from "../../host/input/key-state.ts";
import type { Trail } from "../../host/trail/trail.ts";
import type { Output } from "../../replay/checkpoints/snapshot.ts";
import type { Value } from "../../runtime/values.ts";

/** What one run reads from and shows on, apart from the canvas. */
export interface Outlets {
  readonly seed: number;
  readonly files: Files;
  readonly print: (text: string) => void;
  readonly showHud: (text: string) => void;
}

/** A canvas that is ready for programs to draw on and take input from. */
export interface Display {
  /** For the touch pad to press. */
  readonly keys: KeyState;
  clear(): void;
  createHost(outlets: Outlets): Host;
}

export interface OutputPane extends Output {
  print(text: string): void;
  showTree(value: Value): void;
  clear(): void;
}

export class Stage {
  constructor(
    readonly output: OutputPane,
    private readonly display: Display,
    private readonly trail: Pick<Trail, "hide">,
    private readonly showHud: (text: string) => void,
  ) {}

  clear(): void {
    this.output.clear();
    this.trail.hide();
    this.display.clear();
    this.showHud("");
  }

  createHost(seed: number, files: Files): Host {
    const { output, trail, showHud } = this;
    const host = this.display.createHost({ seed, files, print: (text) => output.print(text), showHud });
    const { keepPicture } = host;
    const withoutTrail = <Result>(useCanvas: () => Result): Result => {
      trail.hide();
      return useCanvas();
    };
    return {
      ...host,
      keepPicture: keepPicture && (() => withoutTrail(keepPicture)),
      paint: (drawing, source) => withoutTrail(() => host.paint(drawing, source)),
    };
  }
}
