// All that a running program can reach of the world. The browser, the command line and the tests each make one per run.
// Knows no DOM, Bun or Node. Tests: tests/runner/run.test.ts

import type { Drawing } from "../runtime/drawing.ts";

/** One key. A program may ask for it by its name or by its place. */
export interface Key {
  /** What it means on this layout: `"w"` (letters are small), `"Space"`, `"ArrowLeft"`. */
  readonly name: string;
  /** Where it is, whatever the layout: `"KeyW"`. */
  readonly place: string;
}

/** What a touch screen must offer for a program to be played. */
export interface TouchControls {
  /** The names of the keys that get a button. */
  readonly keys: readonly string[];
  readonly readsText: boolean;
}

/** The keyboard during one frame. A gamepad's buttons arrive as keys. */
export interface KeyInput {
  readonly keysDown: readonly Key[];
  /** The keys that went down since the last frame, in order. They may be up again already. */
  readonly keysPressed: readonly Key[];
  readonly keysReleased: readonly Key[];
  /** What was typed during the last frame, capitals and auto-repeat included. */
  readonly text: string;
}

export const BUTTONS = ["left", "right", "middle"] as const;
export type Button = (typeof BUTTONS)[number];

/** A finger on the canvas. It keeps its id until it lifts. */
export interface Touch {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/** The mouse and the fingers during one frame. Positions are in the program's own coordinates. */
export interface PointerInput {
  readonly mouseX: number;
  readonly mouseY: number;
  readonly buttonsDown: readonly Button[];
  readonly buttonsPressed: readonly Button[];
  readonly buttonsReleased: readonly Button[];
  /** Whole notches since the last frame. Down is positive. */
  readonly wheel: number;
  /** Oldest first. */
  readonly touches: readonly Touch[];
}

/** All the input, which is fixed for the length of a frame. */
export type Input = KeyInput & PointerInput;

/** The parts of the input that last for one frame only, when nothing has happened. */
export const NO_EVENTS = {
  keysPressed: [],
  keysReleased: [],
  text: "",
  buttonsPressed: [],
  buttonsReleased: [],
  wheel: 0,
} as const;

export const NO_INPUT: Input = {
  ...NO_EVENTS,
  keysDown: [],
  mouseX: 0,
  mouseY: 0,
  buttonsDown: [],
  touches: [],
};

/** Input that the page acts on too, by scrolling or opening a menu, until a program takes it over. */
export type Claim = Button | "wheel";

export const WAVES = ["square", "sine", "triangle", "saw", "pulse", "noise"] as const;
export type Wave = (typeof WAVES)[number];

/** A note slides from `hz` to `endHz`, and rests when `hz` is 0. None of the three numbers is negative. */
export interface Note {
  readonly hz: number;
  readonly ms: number;
  readonly endHz: number;
}

/** Notes that one voice plays in turn. There may be millions of them. */
export interface Track {
  readonly notes: readonly Note[];
  /** `"noise"` follows the notes' pitch. `"hiss"`, which `sound/noise` plays, ignores it. */
  readonly wave: Wave | "hiss";
  /** From 0 to 1. */
  readonly volume: number;
  /** Milliseconds for each note to rise. */
  readonly attack?: number;
  /** Milliseconds from the end of the attack until the note has died away. */
  readonly fade?: number;
  /** How far the pitch wavers each way, in semitones. */
  readonly vibrato?: number;
}

/** Tracks that start together and play once. */
export type Sound = readonly Track[];

/** Paths are absolute and normalised. No method throws. */
export interface Files {
  readText(path: string): string | null;
  /** Creates any missing folders. False when the text cannot be stored. */
  writeText(path: string, text: string): boolean;
  /** Sorted names, folders ending in `/`. Null when there is no such folder. */
  listDir(path: string): string[] | null;
  /** Why a file that exists has no text to read, as a clause. Only files on disk can be like that. */
  whyUnreadable?(path: string): string | undefined;
}

/** Something that time travel keeps, within a memory budget. */
export interface Sized {
  readonly bytes: number;
}

/** A copy of the canvas. */
export interface KeptPicture extends Sized {
  /** Puts it back on the canvas, for the host of this run or of a later one. */
  restore(host: Pick<Host, "paint">): void;
}

export interface Host extends Files {
  /** The run's random seed, which sets `random` and `math/noise`. */
  readonly seed: number;
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** The next number of this run's seeded sequence, 0 ≤ x < 1. */
  random(): number;
  /** Takes one `print`, without its line end. It may be called 100,000 times in a slice. */
  print(text: string): void;

  /** Calls back as soon as the page has had its turn. */
  nextTask(callback: () => void): void;
  /** Calls back at the next animation frame, with a time in milliseconds that stands still while the page is hidden. */
  nextFrame(callback: (time: number) => void): void;

  /** Whether the page is in sight. Only a host in a page has this. */
  isVisible?(): boolean;

  /** The input now, with the presses since the last call. */
  takeInput(): Input;
  /** Keeps the page from acting on that input over the canvas, until the next silence(). */
  claimInput(claim: Claim): void;
  /**
   * Paints as much of the drawing as fits in one animation frame, and says whether that was the last of it.
   * If not, it is called with the same drawing in the next frame. A `"frame"` is shown only when whole.
   */
  paint(drawing: Drawing, source: "frame" | "top-level"): boolean;
  /** Only a host with a canvas has this. */
  keepPicture?(this: void): KeptPicture;
  showHud(text: string): void;

  /** Starts the sound now, or drops it. It may be called 100,000 times in a slice. */
  playSound(sound: Sound): void;
  /** Loops the tracks together, in place of any earlier ones. Null stops them, and the same array again changes nothing. */
  playMusic(tracks: readonly Track[] | null): void;
  /** Ends every sound, the music, and the claims on input. A run calls it when it pauses or is stopped. */
  silence(): void;
}

/** The part of a Host that has no screen, sound or input behind it. */
export const NO_DEVICES = {
  takeInput: () => NO_INPUT,
  claimInput: () => {},
  paint: () => true,
  showHud: () => {},
  playSound: () => {},
  playMusic: () => {},
  silence: () => {},
} satisfies Partial<Host>;
