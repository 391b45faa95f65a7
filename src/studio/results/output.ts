// Shows what the program prints. A print only adds to the log; the page catches up once per animation frame.
// Tests: tests/studio/results/output.test.ts

import type { SavedOutput } from "../../replay/checkpoints/snapshot.ts";
import type { Value } from "../../runtime/values.ts";
import { count } from "../../text/words.ts";
import { oncePerFrame, type Timers } from "../widgets/debounce.ts";
import { element } from "../widgets/dom.ts";
import { BLOCK_LINES, OutputLog, type Block } from "./output-log.ts";
import { ValueList } from "../widgets/value-tree.ts";

/** How many characters go into the page in one frame. The newest go first, and the rest follow. */
const CHARACTERS_PER_FRAME = 1_000_000;
/** How many blocks out of sight are laid out in one frame. Until then the scrollbar works from a guess. */
const LAYOUTS_PER_FRAME = 5;
/** A block with more characters than this is laid out only while it is in sight. */
const HEAVY_BLOCK = 12_000;
/** How near the end, in pixels, still counts as being there. */
const END_SLACK = 8;

interface Drawn {
  readonly element: HTMLElement;
  readonly lineCount: number;
  readonly skipped: number;
}

export class OutputView {
  readonly element = element("div", { id: "output", class: "output", tabindex: "0" });
  private readonly log = new OutputLog();
  private readonly dropped = element("p", { class: "output-dropped" });
  private readonly drawn = new Map<Block, Drawn>();
  private readonly drawSoon: () => void;
  private follows = true;
  private lastTop = 0;
  private isHeld = false;

  constructor(timers: Timers) {
    this.drawSoon = oncePerFrame(timers, () => this.isHeld || this.draw());
    this.element.addEventListener("scroll", () => this.noticeScroll());
    // A wheel's scroll arrives a frame late, and by then following would have undone it.
    const onWheel = ({ deltaY }: WheelEvent): void => {
      if (deltaY < 0 && this.element.scrollTop > 0) this.follows = false;
    };
    this.element.addEventListener("wheel", onWheel, { passive: true });
    new ResizeObserver(() => this.follow()).observe(this.element);
  }

  print(text: string): void {
    this.log.print(text);
    this.drawSoon();
  }

  showTree(value: Value): void {
    this.log.addTree(value);
    this.drawSoon();
  }

  clear(): void {
    this.log.clear();
    this.drawn.clear();
    this.element.replaceChildren();
    this.follows = true;
    this.lastTop = 0;
    this.isHeld = false;
  }

  save(): SavedOutput {
    return this.log.save();
  }

  /** Leaves the page as it is until draw() is called. */
  hold(): void {
    this.isHeld = true;
  }

  draw(): void {
    this.isHeld = false;
    // The user may have scrolled in this very frame, before the event that says so.
    this.noticeScroll();
    this.removeDropped();
    const allDrawn = this.drawBlocks();
    const allLaidOut = this.layOutBlocks();
    this.follow();
    if (!allDrawn || !allLaidOut) this.drawSoon();
  }

  private removeDropped(): void {
    const { blocks, droppedLines, droppedUncounted } = this.log;
    const kept = new Set(blocks);
    for (const [block, drawn] of this.drawn) {
      if (kept.has(block)) continue;
      drawn.element.remove();
      this.drawn.delete(block);
    }
    if (droppedLines === 0 && !droppedUncounted) return this.dropped.remove();
    const amount = count(droppedLines, "earlier line");
    const words = droppedUncounted ? "Earlier lines dropped, too many to count" : `${amount} dropped`;
    this.dropped.textContent = `${words}\n`;
    if (!this.dropped.parentNode) this.element.prepend(this.dropped);
  }

  private drawBlocks(): boolean {
    let budget = CHARACTERS_PER_FRAME;
    let following: HTMLElement | null = null;
    for (const block of this.log.blocks.toReversed()) {
      const { lines, bytes: size } = block;
      const skipped = block === this.log.blocks[0] ? this.log.skipped : 0;
      const drawn = this.drawn.get(block);
      const target: HTMLElement = drawn?.element ?? element("div", { class: "output-block deferred" });
      if (drawn?.lineCount !== lines.length || drawn.skipped !== skipped) {
        if (budget <= 0) return false;
        budget -= size + BLOCK_LINES;
        target.replaceChildren(block.tree ? treeOf(block.tree) : `${lines.slice(skipped).join("\n")}\n`);
        if (!drawn) this.element.insertBefore(target, following);
        this.drawn.set(block, { element: target, lineCount: lines.length, skipped });
      }
      following = target;
    }
    return true;
  }

  private layOutBlocks(): boolean {
    let budget = LAYOUTS_PER_FRAME;
    for (const block of this.log.blocks.toReversed()) {
      const classes = this.drawn.get(block)?.element.classList;
      if (block.bytes > HEAVY_BLOCK || !classes?.contains("deferred")) continue;
      if (budget-- === 0) return false;
      classes.remove("deferred");
    }
    return true;
  }

  /** Only a move up lets go of the end: the distance to it also grows when lines arrive. */
  private noticeScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    const isAtEnd = scrollHeight - clientHeight - scrollTop <= END_SLACK;
    if (isAtEnd && scrollTop > this.lastTop) this.follows = true;
    if (!isAtEnd && scrollTop < this.lastTop) this.follows = false;
    this.lastTop = scrollTop;
    this.element.classList.toggle("following", this.follows);
  }

  private follow(): void {
    if (this.follows) this.element.scrollTop = this.element.scrollHeight;
    this.lastTop = this.element.scrollTop;
  }
}

function treeOf(value: Value): HTMLElement {
  const list = new ValueList();
  list.show([["", value]], 1);
  return list.element;
}
