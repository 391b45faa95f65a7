// The files as a recorded run sees them. A replay reads a copy, made of the recorded answers and its own writes.
// Live play uses the real files and updates the copy too. It records an answer only when the copy would have given another.
// Tests: tests/replay/files.test.ts

import type { Files, Sized } from "../../host/host.ts";
import { Scratch } from "../../vfs/scratch.ts";
import { listing, READ, reading, type Recording, writing } from "./recording.ts";

const REFUSED = "refused";

/** What all the runs of one session have done to the files. */
export interface FileHistory {
  /** Whether the recording comes from a file, so that the real files may be newer than all of it. */
  readonly isOpened: boolean;
  hasGoneBack: boolean;
  readonly written: Set<string>;
  /** The text that the game wrote to each file, where that was held back because the real file is newer. */
  held: Map<string, string>;
}

export function newFileHistory({ isOpened }: Pick<FileHistory, "isOpened">): FileHistory {
  return { isOpened, hasGoneBack: isOpened, written: new Set(), held: new Map() };
}

interface FileCopy extends Sized {
  readonly text: string;
}

export interface SavedFiles {
  readonly frames: number;
  readonly uses: number;
  readonly copies: ReadonlyMap<string, FileCopy>;
}

export abstract class RecordedFiles implements Files {
  abstract readonly isLive: boolean;
  /** What the run has written to the copy. */
  private copies = new Map<string, FileCopy>();
  /** For each file that live play has used since it went back, whether the real one is newer than the copy. */
  private readonly newer = new Map<string, boolean>();
  /** Since markWrites(), what each file held before its first write. */
  private overwritten: Map<string, string | null> | null = null;
  private frames = 0;
  private uses = 0;
  /** How many of the recording's changes have happened, and the answers that they left. */
  private changes = 0;
  private readonly changed = new Map<string, string | null>();
  private copy = this.createCopy();

  constructor(
    private readonly real: Files,
    private readonly recording: Recording,
    private readonly history: FileHistory,
  ) {}

  saveFiles(): SavedFiles {
    return { frames: this.frames, uses: this.uses, copies: new Map(this.copies) };
  }

  restoreFiles({ frames, uses, copies }: SavedFiles): void {
    Object.assign(this, { frames, uses, changes: 0, overwritten: null, copy: this.createCopy() });
    this.changed.clear();
    this.newer.clear();
    this.catchUp();
    for (const [path, { text }] of copies) this.copy.writeText(path, text);
    this.copies = new Map(copies);
  }

  /** Writes the held-back texts to the real files. Those that cannot be stored stay held. */
  saveHeldFiles(): void {
    for (const [path, text] of this.history.held) {
      if (!this.real.writeText(path, text)) continue;
      this.history.held.delete(path);
      this.newer.set(path, false);
    }
  }

  beginFrame(): void {
    this.frames++;
    this.uses = 0;
    this.overwritten = null;
  }

  /** Lets takeBackWrites() undo the writes from now until the next frame. */
  markWrites(): void {
    this.overwritten = new Map();
  }

  /** Restores the files written since markWrites(). Returns how many were new: those stay, since a host cannot delete. */
  takeBackWrites(): number {
    let created = 0;
    for (const [path, text] of this.overwritten ?? []) {
      if (text === null) created++;
      else this.real.writeText(path, text);
    }
    this.overwritten = null;
    return created;
  }

  readText(path: string): string | null {
    this.use();
    const expected = this.copy.readText(path);
    // A game that has gone back keeps its own saves as they were then.
    const isReal = this.isLive && !(this.isNewer(path) && this.history.written.has(path));
    const text = isReal ? this.real.readText(path) : expected;
    if (text !== expected) this.record(reading(path), text);
    return text;
  }

  listDir(path: string): string[] | null {
    this.use();
    const expected = this.copy.listDir(path);
    const names = this.isLive ? this.real.listDir(path) : expected;
    const answer = pack(names);
    if (answer !== pack(expected) && answer !== this.changed.get(listing(path)))
      this.record(listing(path), answer);
    return names;
  }

  writeText(path: string, text: string): boolean {
    this.use();
    const wasRefused = this.changed.get(writing(path)) === REFUSED;
    const isReal = this.isLive && !this.isNewer(path);
    const isRefused = isReal ? !this.writeReal(path, text) : wasRefused;
    if (isRefused !== wasRefused) this.record(writing(path), isRefused ? REFUSED : null);
    const isCopied = !isRefused && this.copy.writeText(path, text);
    if (isCopied) {
      this.copies.set(path, { text, bytes: text.length });
      this.history.written.add(path);
    }
    if (isReal) this.history.held.delete(path);
    else if (this.isLive && isCopied) this.history.held.set(path, text);
    return isReal ? !isRefused : isCopied;
  }

  private createCopy(): Scratch {
    return new Scratch({
      readText: (path) => this.recall(reading(path), () => this.real.readText(path)),
      listDir: (path) => unpack(this.recall(listing(path), () => pack(this.real.listDir(path)))),
    });
  }

  /** Whether the real file holds something that this run has not come to, such as a best score from a later frame. */
  private isNewer(path: string): boolean {
    const { history, newer } = this;
    if (!history.hasGoneBack) return false;
    if (!newer.has(path)) {
      const real = this.real.readText(path);
      const isKnown =
        this.copies.has(path) || this.changed.has(reading(path)) || this.recording.hasRead(path);
      const differs = isKnown
        ? real !== this.copy.readText(path)
        : history.isOpened || history.written.has(path);
      newer.set(path, real !== null && differs);
    }
    return newer.get(path) === true;
  }

  private writeReal(path: string, text: string): boolean {
    const { overwritten, real } = this;
    const before = overwritten && !overwritten.has(path) ? real.readText(path) : undefined;
    const isWritten = real.writeText(path, text);
    if (isWritten && before !== undefined) overwritten?.set(path, before);
    return isWritten;
  }

  /** The recorded answer to a question. Without one it asks the real files, as when edited code reads a new file. */
  private recall(question: string, ask: () => string | null): string | null {
    const { recording, changed } = this;
    const known = changed.has(question) ? changed.get(question) : recording.files.get(question);
    if (known !== undefined) return known;
    const answer = ask();
    if (!recording.isFull) recording.addFile(question, answer);
    return answer;
  }

  private use(): void {
    this.uses++;
    this.catchUp();
  }

  private record(question: string, answer: string | null): void {
    const { recording, frames, uses } = this;
    if (recording.isFull) return;
    recording.addChange(this.changes, { frames, uses, question, answer });
    this.catchUp();
  }

  private catchUp(): void {
    for (const { changes } = this.recording; this.changes < changes.length; this.changes++) {
      const { frames, uses, question, answer } = changes[this.changes];
      if (frames > this.frames || (frames === this.frames && uses > this.uses)) return;
      this.changed.set(question, answer);
      if (!question.startsWith(READ)) continue;
      this.copy.forget(question.slice(READ.length));
      this.copies.delete(question.slice(READ.length));
    }
  }
}

/** Joins a listing into one string, since every recorded answer is a string. No name holds a NUL. */
function pack(names: readonly string[] | null): string | null {
  return names && names.join("\0");
}

function unpack(answer: string | null): string[] | null {
  return answer === "" ? [] : (answer?.split("\0") ?? null);
}
