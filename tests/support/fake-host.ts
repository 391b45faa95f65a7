// A host for tests: files in a Map, a clock that moves only when told, and tasks and frames that wait in queues.

import { NO_INPUT } from "../../src/host/host.ts";
import { DrawingReader } from "../../src/runtime/drawing.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { FileTree } from "../../src/vfs/tree.ts";

export class FakeHost {
  output = [];
  hud = "";
  /** For each painted drawing, its commands, as ["rect", 1, 2, 3, 4]. */
  paintings = [];
  /** The tracks of every sound that was played. */
  /** The commands that the canvas shows: those since it was last covered. */
  canvas = [];
  sounds = [];
  /** The tracks that are looping, or null. */
  music = null;
  timesSilenced = 0;
  /** What the next frame sees. */
  input = NO_INPUT;
  claims = new Set();
  clock = 0;
  /** How far the clock moves each time that it is read. */
  tick = 0;
  frameTime = 0;
  frameLength = 1000 / 60;
  tasks = [];
  frames = [];
  tree = new FileTree();

  constructor({ files = {}, seed = 0 } = {}) {
    this.seed = seed;
    this.random = seededRandom(seed);
    for (const path of ["/system", "/workspace"]) this.tree.add({ path, text: null });
    for (const [path, text] of Object.entries(files))
      this.writeText(path.startsWith("/") ? path : `/workspace/${path}`, text);
  }

  readText = (path) => this.tree.textOf(path);
  listDir = (path) => this.tree.list(path);
  writeText(path, text) {
    this.tree.add({ path, text });
    return true;
  }

  now = () => (this.clock += this.tick);
  print = (text) => void this.output.push(text);
  nextTask = (callback) => void this.tasks.push(callback);
  nextFrame = (callback) => void this.frames.push(callback);
  takeInput = () => this.input;
  claimInput = (claim) => void this.claims.add(claim);
  showHud = (text) => {
    this.hud = text;
  };
  playSound = (sound) => void this.sounds.push(...sound);
  playMusic = (tracks) => {
    this.music = tracks;
  };
  silence = () => {
    this.music = null;
    this.claims.clear();
    this.timesSilenced++;
  };

  paint(drawing) {
    const commands = [];
    const pen = new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) =>
            commands.push([name, ...args]),
      },
    );
    for (const reader = new DrawingReader(drawing); !reader.done;) reader.playNext(pen);
    this.paintings.push(commands);
    const covering = commands.findLastIndex(
      ([name, , , , alpha]) => name === "size" || (name === "clear" && alpha === 1),
    );
    if (covering >= 0) this.canvas = [];
    for (const command of commands.slice(Math.max(0, covering)))
      if (command[0] !== "size") this.canvas.push(command);
    return true;
  }

  keepPicture = () => {
    const kept = [...this.canvas];
    return { bytes: 1000, restore: () => (this.canvas = [...kept]) };
  };

  /** Runs the tasks that are waiting now. */
  runTasks() {
    for (const callback of this.tasks.splice(0)) callback();
  }

  /** One animation frame. */
  runFrame() {
    for (const callback of this.frames.splice(0)) callback(this.frameTime);
    this.frameTime += this.frameLength;
  }

  runUntil(isOver) {
    while (!isOver()) {
      if (this.tasks.length > 0) this.runTasks();
      else if (this.frames.length > 0) this.runFrame();
      else throw new Error("Nothing is left to run.");
    }
  }
}
