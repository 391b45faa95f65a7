// The Design view: the open file's assets, and the editor of the chosen one. The text is the only copy, so an editor
// shows what the text says, and changes it through the file's Document. Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../art/assets.ts";
import type { Edit } from "../../art/edits.ts";
import { freeName, insertForms, placeFor } from "../../art/new-asset.ts";
import { attempt, type NotLiteral } from "../../art/source.ts";
import { applyEdits } from "../../lang/fixes/fix.ts";
import { finish } from "../../lang/steps.ts";
import { isOversized, LIMITS } from "../../text/limits.ts";
import { shorten } from "../../text/words.ts";
import { isTwig, nameOf } from "../../vfs/path.ts";
import type { Direction } from "../documents/document.ts";
import type { View, ViewKind } from "../file-pane/file-pane.ts";
import { DESIGN, isEditable } from "../model/model.ts";
import { TWIG_FILE } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { oncePerFrame } from "../widgets/debounce.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { chordLabel, chordOf } from "../widgets/shortcuts.ts";
import { AssetFinder } from "./asset-finder.ts";
import { AssetList } from "./asset-list.ts";
import type { AssetEditor, EditorKind } from "./editor.ts";
import { EDITORS } from "./editors.ts";

export const DESIGN_VIEW: ViewKind = {
  name: DESIGN,
  fits: (_path, _text, { store }) => store.state.assets.length > 0,
  create: (parts) => new DesignView(parts),
  tab: "Design",
};

const TRAVEL_KEYS = new Map<string | null, Direction>([
  ["Mod+Z", "undo"],
  ["Mod+Shift+Z", "redo"],
  ["Mod+Y", "redo"],
]);

interface OpenEditor {
  readonly editor: AssetEditor;
  readonly actions: HTMLElement;
}

class DesignView implements View {
  readonly element: HTMLElement;
  private readonly finder: AssetFinder;
  private readonly list: AssetList;
  private readonly actions = element("div", { class: "design-actions" });
  private readonly notice = element("div", { class: "design-notice", role: "status" });
  private readonly body = element("div", { class: "design-body" });
  /** The open file's editors by kind and name. Each keeps its tool and its zoom while another is in sight. */
  private readonly editors = new Map<string, OpenEditor>();
  private current: OpenEditor | undefined;
  /** The file that the editors belong to, and whether one of them is in sight. */
  private path = "";
  private isShown = false;
  private readonly runSoon: () => void;

  constructor(private readonly parts: Parts) {
    const { store, platform, commands } = parts;
    this.list = new AssetList(platform.timers, (name) => {
      this.choose(name);
      this.focus();
    });
    const travelButton = (direction: Direction, label: string, chord: string): HTMLElement =>
      iconButton({
        label,
        icon: direction,
        tooltip: `${label} (${chordLabel(chord)})`,
        onClick: () => this.travel(direction),
      });
    const head = element(
      "div",
      { class: "design-head" },
      this.list.element,
      iconButton({
        label: "Change name",
        icon: { path: "M2.5 2.5h5.25l6 6-5.25 5.25-6-6zM5.5 5.5h.01" },
        tooltip: "Change name, wherever it is used (F2)",
        onClick: () => this.rename(),
      }),
      this.actions,
      travelButton("undo", "Undo", "Mod+Z"),
      travelButton("redo", "Redo", "Mod+Shift+Z"),
    );
    this.element = element("div", { class: "design", tabindex: "-1" }, head, this.notice, this.body);
    this.list.element.addEventListener("dblclick", () => this.rename());
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    this.runSoon = oncePerFrame(platform.timers, () => parts.runner.autoRun());
    this.finder = new AssetFinder(parts);
    store.watch(
      ({ assets, asset }) => [assets, asset],
      () => this.draw(),
    );
    this.rememberFiles();
    store.watch(
      ({ focusRequest }) => [focusRequest],
      ({ focusRequest }) => focusRequest && this.focus(),
    );
    for (const editor of EDITORS)
      commands.add("New", {
        label: `New ${editor.name}`,
        isEnabled: () => isTwig(store.state.path ?? ""),
        needs: TWIG_FILE,
        onChoose: () => this.add(editor),
      });
  }

  show(path: string): void {
    if (path !== this.path) this.editors.clear();
    this.path = path;
    this.finder.catchUp();
    this.isShown = this.parts.store.state.view === DESIGN;
    this.draw();
  }

  leave(): void {
    this.isShown = false;
    this.mount(undefined);
  }

  /** A file that was left in Design opens there again, and so does its fork, which is known by having the same text. */
  private rememberFiles(): void {
    const { store } = this.parts;
    const leftAt = new Map<string | null, string | null>();
    let last = store.state;
    store.watch(
      ({ path, text, view, asset }) => [path, text, view, asset],
      (state) => {
        const before = last;
        last = state;
        if (state.path === before.path) return;
        leftAt.set(before.path, before.view === DESIGN ? (before.asset ?? "") : null);
        const isFork = !isEditable(before.path) && isEditable(state.path) && state.text === before.text;
        const name = leftAt.get(isFork ? before.path : state.path) ?? null;
        if (name !== null) this.choose(name);
      },
    );
  }

  private get chosen(): Asset | undefined {
    const { assets, asset: name } = this.parts.store.state;
    return assets.find((candidate) => candidate.name === name) ?? assets.at(0);
  }

  private draw(): void {
    const asset = this.chosen;
    if (!this.isShown || !asset) return;
    const open = this.editorOf(asset);
    this.mount(open);
    let isEditing = false;
    const problem = attempt(() => {
      const part = open?.editor.show(asset);
      isEditing = true;
      return part;
    });
    if (!isEditing) this.mount(undefined);
    this.notice.replaceChildren(...(problem ? this.pointAt(problem, asset) : []));
    // The editor's actions take their room first, so that the list scrolls to the right place.
    this.list.show(this.parts.store.state.assets, asset);
  }

  private editorOf({ kind, name }: Asset): OpenEditor | undefined {
    const key = `${kind} ${name}`;
    const create = EDITORS.find((editor) => editor.name === kind)?.create;
    if (create && !this.editors.has(key)) {
      const actions = element("div");
      const editor = create({
        parts: this.parts,
        actions,
        edit: (edits, gesture) => this.edit(edits, gesture),
        mayEdit: (file) => this.parts.controller.documents.mayEdit(this.finder.root.toReal(file)),
        open: (asset, frame) => this.open(asset, frame),
      });
      this.editors.set(key, { editor, actions });
    }
    return this.editors.get(key);
  }

  private mount(open: OpenEditor | undefined): void {
    if (open === this.current) return;
    const hadFocus = this.body.contains(document.activeElement);
    this.current?.editor.hide?.();
    this.current = open;
    this.body.replaceChildren(...(open ? [open.editor.element] : []));
    this.actions.replaceChildren(...(open ? [open.actions] : []));
    if (hadFocus) this.focus();
  }

  private pointAt({ span, message }: NotLiteral, { source, span: own }: Asset): HTMLElement[] {
    const place = span.file === own.file ? `line ${span.line}` : `${nameOf(span.file)}, line ${span.line}`;
    const text = shorten(source.textOf(span).slice(0, 200).replace(/\s+/g, " "), 60);
    const onClick = (): void =>
      this.parts.controller.reveal(this.finder.root.realSpan(span), source.fileText(span.file));
    return [
      element("p", {}, `${message} `, element("code", {}, text)),
      button({ label: `Show ${place}`, onClick }),
    ];
  }

  private edit(edits: readonly Edit[], gesture?: string): boolean {
    // Spans of an older text would put the edits in the wrong places.
    if (this.finder.catchUp()) return false;
    const { root } = this.finder;
    const real = edits.map((edit) => ({ ...edit, file: root.toReal(edit.file) }));
    if (!this.hasRoomFor(real)) return false;
    const isDone = edits.length === 0 || this.parts.controller.documents.edit(real, { gesture });
    // A stroke has just ended, but a gesture may edit many times in one animation frame.
    if (isDone && gesture === undefined) this.parts.runner.autoRun();
    else if (isDone) this.runSoon();
    return isDone;
  }

  /** A file past the source limit has no assets and does not run. If the edits would make one, the user is told. */
  private hasRoomFor(edits: readonly Edit[]): boolean {
    const { controller } = this.parts;
    const full = [...new Set(edits.map(({ file }) => file))].find((path) => {
      const own = edits.filter(({ file }) => file === path);
      return isOversized(applyEdits(controller.documents.get(path)?.text ?? "", own));
    });
    if (full)
      controller.say(
        `Nothing was changed, because ${nameOf(full)} would pass the limit of ${LIMITS.textBytes / 2 ** 20} MB for a source file.`,
      );
    return !full;
  }

  private travel(direction: Direction): void {
    if (this.parts.controller.documents.travel(direction)) this.runSoon();
  }

  private add({ name: kind, template }: EditorKind): void {
    const { store, controller } = this.parts;
    if (!controller.documents.mayEdit(store.state.path ?? "")) return;
    this.finder.catchUp();
    const source = finish(this.finder.readOpenFile());
    const name = freeName(source, `new-${kind}`);
    const place = placeFor(source, kind);
    this.edit([insertForms(place, template(name, place))]);
    this.choose(name);
    this.focus();
  }

  private rename(): void {
    const { controller, store } = this.parts;
    this.finder.catchUp();
    const file = store.state.path ?? "";
    if (!this.chosen || !controller.documents.mayEdit(file)) return;
    const { name, nameSpan } = this.chosen;
    controller.save();
    const {
      askForName,
    }: typeof import("../files/symbols/rename-dialog.ts") = require("../files/symbols/rename-dialog.ts");
    askForName({ file, name, start: nameSpan.start }, this.parts, (renamed) => this.choose(renamed));
  }

  private open({ span, name }: Asset, frame: number): void {
    if (!this.parts.controller.open(this.finder.root.toReal(span.file))) return;
    this.choose(name);
    this.current?.editor.showFrame?.(frame);
    this.focus();
  }

  private choose(name: string): void {
    this.finder.catchUp();
    if (this.chosen) this.parts.store.dispatch({ type: "asset-chosen", name });
  }

  private focus(): void {
    if (!this.isShown) return;
    (this.body.querySelector<HTMLElement>("#design-grid") ?? this.element).focus({ preventScroll: true });
  }

  private onKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const direction = TRAVEL_KEYS.get(chord);
    if ((!direction && chord !== "F2") || event.defaultPrevented) return;
    event.preventDefault();
    if (direction) this.travel(direction);
    else this.rename();
  }
}
