// The state of one sprite or map editor, and all that the user can do in it. A stroke is previewed on a copy of the grid,
// and written to the text once, when it ends. Knows no DOM. Tests: tests/studio/design/painter.test.ts, tests/laws/design.test.ts

import type { Edit } from "../../../art/edits.ts";
import type { Artwork } from "../../../art/paint/artwork.ts";
import { setGrid, setGrids } from "../../../art/paint/frames.ts";
import {
  type Grid,
  isSameGrid,
  nearestCell,
  oneCell,
  ORIGIN,
  type Point,
  shift,
  wholeOf,
} from "../../../art/paint/grid.ts";
import { addSwatches, charactersOf, translate } from "../../../art/paint/swatches.ts";
import { lift, moveSelection, putDown, transformSelection } from "../../../art/tools/select.ts";
import type { Board, Selection } from "../../../art/tools/tool.ts";
import type { Pair } from "../../../art/write.ts";
import { clamp } from "../../../text/clamp.ts";
import { isEditable } from "../../model/model.ts";
import type { EditorContext } from "../editor.ts";
import { type ToolName, TOOLS } from "./tools.ts";

export type Switch = "isFilled" | "mirrorsX" | "mirrorsY" | "showsOthers" | "isTiled";

/** `pointing` is a change to the cursor or to the stroke alone, which comes at every move. */
export type Change = "pointing" | "any";

/** What was last copied, in any editor, and the artwork that gives its characters their meaning. */
let copied: { readonly piece: Grid; readonly from: Artwork } | undefined;

export class Painter {
  frame = 0;
  tool: ToolName = "pencil";
  brush: Grid;
  /** The cell that Space acts on. */
  cursor: Point = ORIGIN;
  /** The cell under the mouse, which leaves the cursor where it is until it is pressed. */
  private hovered: Point | null = null;
  readonly switches: Record<Switch, boolean>;
  private selection: Selection | null = null;
  /** The grid that the selection was made on. Any other change to the text, such as an undo, drops the selection. */
  private selectedOn: Grid | undefined;
  /** The tool to go back to once a brush has been chosen. */
  private brushTool: ToolName = "pencil";
  private stroke: { readonly tool: ToolName; readonly path: Point[]; result: Board } | null = null;
  private readonly listeners: ((change: Change) => void)[] = [];

  constructor(
    readonly context: Pick<EditorContext, "edit" | "mayEdit">,
    public artwork: Artwork,
  ) {
    this.brush = this.firstBrush();
    const showsOthers = artwork.kind === "map";
    this.switches = { isFilled: false, mirrorsX: false, mirrorsY: false, showsOthers, isTiled: false };
  }

  /** What the editor shows, with the stroke that is under way. */
  get board(): Board {
    return this.stroke?.result ?? this.boardAtRest;
  }

  /** The tool of the stroke that is under way, and the cell where it began. */
  get pressed(): { readonly tool: ToolName; readonly start: Point } | null {
    return this.stroke && { tool: this.stroke.tool, start: this.stroke.path[0] };
  }

  /** The cell that the user is pointing at, by mouse or by keys. */
  get pointed(): Point {
    return nearestCell(this.artwork, this.hovered ?? this.cursor);
  }

  get copiedPiece(): Grid | undefined {
    return copied?.piece;
  }

  listen(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /** Takes the artwork as the text now has it. */
  load(artwork: Artwork): void {
    const before = this.artwork;
    const gridBefore = this.boardAtRest.grid;
    this.artwork = artwork;
    this.frame = Math.min(this.frame, artwork.frames.length - 1);
    this.cursor = nearestCell(artwork, this.cursor);
    if (this.stroke && !isSameGrid(gridBefore, this.boardAtRest.grid)) this.stroke = null;
    if (this.selection && !(this.selectedOn && isSameGrid(this.selectedOn, this.boardAtRest.grid)))
      this.selection = null;
    const hasLostColour = (char: string): boolean => before.swatches.has(char) && !artwork.swatches.has(char);
    if (artwork.kind === "sprite" && this.brush.cells.some(hasLostColour)) this.brush = this.firstBrush();
    this.tell();
  }

  chooseTool(tool: ToolName): void {
    this.tool = tool;
    this.stroke = null;
    if (TOOLS[tool].usesBrush) this.brushTool = tool;
    if (!TOOLS[tool].keepsSelection) this.selection = null;
    this.tell();
  }

  chooseBrush(brush: Grid): void {
    this.brush = brush;
    this.chooseTool(this.brushTool);
  }

  chooseFrame(frame: number): void {
    this.frame = clamp(frame, 0, this.artwork.frames.length - 1);
    this.stroke = this.selection = null;
    this.tell();
  }

  toggle(name: Switch): void {
    this.switches[name] = !this.switches[name];
    this.tell();
  }

  hover(cell: Point | null): void {
    this.hovered = cell;
    this.tell("pointing");
  }

  press(at: Point, tool = this.tool): void {
    const mayWrite = (): boolean => this.context.mayEdit(this.artwork.frames[this.frame].rows.form.span.file);
    if ((TOOLS[tool].usesBrush || tool === "eraser") && !mayWrite()) return;
    this.stroke = { tool, path: [], result: this.boardAtRest };
    this.moveThrough([at]);
  }

  /** Moves the cursor, and carries on the stroke if there is one. `isEven` is as for a Stroke. */
  moveThrough(points: readonly Point[], isEven = false): void {
    const { stroke } = this;
    this.hovered = null;
    for (const point of points) {
      const last = stroke?.path.at(-1);
      if (last?.x !== point.x || last.y !== point.y) stroke?.path.push(point);
      this.cursor = nearestCell(this.artwork, point);
    }
    if (stroke)
      stroke.result = TOOLS[stroke.tool].apply(this.boardAtRest, {
        ...this.switches,
        path: stroke.path,
        isEven,
      });
    this.tell("pointing");
  }

  release(gesture?: string): void {
    const { stroke } = this;
    this.stroke = null;
    if (stroke?.tool === "picker") this.chooseBrush(stroke.result.brush);
    else if (stroke) this.commit(stroke.result, [], gesture);
  }

  /** Drops the stroke that is under way, and says whether there was one. */
  cancel(): boolean {
    const hadStroke = this.stroke !== null;
    this.stroke = null;
    this.tell();
    return hadStroke;
  }

  selectAll(): void {
    this.chooseTool("select");
    this.commit({ ...this.board, selection: { area: wholeOf(this.artwork) } });
  }

  deselect(): void {
    this.commit({ ...this.boardAtRest, selection: null });
  }

  /** Copies the selection, or else the whole frame. */
  copy(): void {
    copied = { piece: lift(this.board).piece, from: this.artwork };
    this.tell();
  }

  /** Erases the selection. */
  clear(): void {
    this.commit({ ...this.board, grid: lift(this.board).under, selection: null });
  }

  paste(): void {
    if (!copied) return;
    const { artwork } = this;
    const mayGrow = isEditable(artwork.table?.span.file ?? null);
    const { piece, added } = translate(copied.piece, copied.from, artwork, mayGrow);
    this.putPiece(piece, added);
  }

  /** The piece lands where the user is pointing, or as near as it fits, and stays selected so that it can be moved. */
  putPiece(piece: Grid, added: readonly Pair[], gesture?: string): void {
    const { artwork, pointed } = this;
    const room = { width: artwork.width - piece.width + 1, height: artwork.height - piece.height + 1 };
    this.chooseTool("select");
    this.commit(putDown(this.board, piece, nearestCell(room, pointed)), addSwatches(artwork, added), gesture);
  }

  useAsStamp(): void {
    this.chooseBrush(lift(this.board).piece);
  }

  /** Flips or turns the selection, or else the frame. Frames share their size, so a change of size applies to all. */
  transform(change: (grid: Grid) => Grid): void {
    if (this.selection) return this.commit(transformSelection(this.board, change));
    const grid = change(this.board.grid);
    if (grid.width === this.artwork.width) this.commit({ ...this.board, grid });
    else this.context.edit(setGrids(this.artwork, change));
  }

  /** Moves the selection, or else the whole frame, which wraps round. */
  shift(by: Point): void {
    if (this.selection) this.commit(moveSelection(this.board, by));
    else this.transform((grid) => shift(grid, by));
  }

  /** Makes an edit to the frames, and then shows the one at `frame`. */
  editFrames(edits: readonly Edit[], frame: number): void {
    if (this.context.edit(edits)) this.chooseFrame(frame);
  }

  private get boardAtRest(): Board {
    const { brush, selection, artwork } = this;
    return { grid: artwork.frames[this.frame].grid, brush, selection, blank: artwork.blank };
  }

  private commit({ grid, selection }: Board, alongside: readonly Edit[] = [], gesture?: string): void {
    const edits = [...alongside, ...setGrid(this.artwork, this.frame, grid)];
    this.stroke = null;
    this.selection = selection;
    this.selectedOn = grid;
    const { artwork } = this;
    if (edits.length > 0 && !this.context.edit(edits, gesture)) this.selection = null;
    // An edit that changed the text has loaded the new artwork, and told the views.
    if (this.artwork === artwork) this.tell();
  }

  private firstBrush(): Grid {
    const { artwork } = this;
    return oneCell(
      [...charactersOf(artwork)].find((char) => char !== artwork.blank && char !== artwork.padding) ?? "#",
    );
  }

  private tell(change: Change = "any"): void {
    for (const listener of this.listeners) listener(change);
  }
}
