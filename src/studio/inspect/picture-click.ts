// While Inspect is on, a click on the picture selects the call that drew there, and another click the one under it.
// That may be in an earlier frame, or at the top level. Tests: tests/studio/inspect/inspect.test.ts, e2e/running/inspect.spec.ts

import type { Hit } from "../../host/paint/hit-test.ts";
import type { Point } from "../../lang/program.ts";
import type { Steps } from "../../lang/steps.ts";
import type { Evaluation } from "../../replay/inspect/value-log.ts";
import { isMoving } from "../../replay/session-state.ts";
import type { Drawing } from "../../runtime/drawing.ts";
import type { Parts } from "../parts.ts";
import { button, element } from "../widgets/dom.ts";
import { runInSlices } from "../widgets/slices.ts";
import { drawnAssets } from "./drawn-assets.ts";
import type { FrameValues } from "./frame-values.ts";

/** A hand moves a little between two clicks on one spot. In the page's pixels. */
const SAME_SPOT = 3;

interface Click {
  readonly spot: MouseEvent;
  /** From the top down, in the frame that is inspected. */
  readonly layers: readonly (Hit & { readonly by: Evaluation })[];
  readonly index: number;
}

export class PictureClicks {
  /** Says what was clicked, and offers its editor. */
  readonly element = element("div", { class: "inspect-offers" });
  private last: Click | null = null;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly onHit: () => void,
  ) {
    const { inspection, runner } = parts;
    const { canvas } = parts.canvas;
    canvas.addEventListener("click", (event) => {
      const view = runner.session?.view;
      if (inspection.isOn && view && !isMoving(view.state))
        inspection.whenCollected((values) => this.onClick(values, event));
    });
    inspection.watch(() => {
      canvas.classList.toggle("inspectable", inspection.values !== null);
      this.forget();
    });
  }

  private forget(): void {
    const { cancel } = this;
    this.last = null;
    this.cancel = undefined;
    this.element.replaceChildren();
    cancel?.();
  }

  private onClick(values: FrameValues, spot: MouseEvent): void {
    const { last } = this;
    const { frame } = values.inspected;
    this.forget();
    const distance = last
      ? Math.hypot(spot.clientX - last.spot.clientX, spot.clientY - last.spot.clientY)
      : 0;
    if (last && distance <= SAME_SPOT) {
      const { layers, index } = last;
      if (index + 1 < layers.length) return this.choose({ ...last, index: index + 1 });
      if (frame >= 0 && !layers[index].covers) return this.lookEarlier(values, last.spot);
    }
    if (frame !== this.parts.runner.session?.view.frame)
      this.parts.inspection.collectAgain({ isTopLevel: false });
    this.lookAt(spot);
  }

  private lookAt(spot: MouseEvent): void {
    const { inspection, platform } = this.parts;
    inspection.whenCollected((values) => {
      const { drawing, frame, log } = values.inspected;
      const cancel = runInSlices(platform.timers, this.hitsIn(values, drawing, spot), (hits) => {
        const layers = hits
          .flatMap((hit) => {
            const by = log.drawnBy[hit.command];
            return by ? [{ ...hit, by }] : [];
          })
          // One call of the user's may draw several layers through a helper. The lowest tells whether more lies under it.
          .filter(
            ({ by }, index, all) =>
              !all[index + 1] || values.ownCode(by) !== values.ownCode(all[index + 1].by),
          );
        if (layers.length > 0) this.choose({ spot, layers, index: 0 });
        else if (frame >= 0) this.lookEarlier(values, spot);
        else this.element.replaceChildren("Nothing else was drawn there.");
      });
      this.cancel ??= cancel;
    });
  }

  private lookEarlier(values: FrameValues, spot: MouseEvent): void {
    const { inspection, runner } = this.parts;
    const { session } = runner;
    const hitsIn = (drawing: Drawing): Steps<Hit[]> => this.hitsIn(values, drawing, spot);
    function* isHit(drawing: Drawing): Steps<boolean> {
      return (yield* hitsIn(drawing)).length > 0;
    }
    this.element.replaceChildren("Looking in earlier frames…");
    this.cancel = session?.view.findEarlierDrawing(isHit, (frame) => {
      this.forget();
      if (frame >= 0) session.seek(frame);
      else if (session.view.firstFrame === 0) inspection.collectAgain({ isTopLevel: true });
      else return this.element.replaceChildren("Nothing else was drawn there since the last edit.");
      this.lookAt(spot);
    });
  }

  private hitsIn(
    { inspected }: FrameValues,
    drawing: Drawing,
    { clientX, clientY }: MouseEvent,
  ): Steps<Hit[]> {
    const { width, height, canvasMode } = inspected.canvas;
    const box = this.parts.canvas.canvas.getBoundingClientRect();
    // A click names the top left corner of a pixel of the page, which may lie just outside what is seen there.
    const x = ((clientX + 0.5 - box.left) / box.width) * width;
    const y = ((clientY + 0.5 - box.top) / box.height) * height;
    const {
      findHits,
    }: typeof import("../../host/paint/hit-test.ts") = require("../../host/paint/hit-test.ts");
    return findHits(drawing, x, y, canvasMode);
  }

  private choose(click: Click): void {
    const { inspection } = this.parts;
    const { layers, index } = click;
    this.onHit();
    inspection.select(layers[index].by, "focus", { isOwn: true });
    inspection.whenCollected((values) => {
      const by = values.find(layers[index].by);
      const assets = by ? drawnAssets(values, by, layers[index].tile) : [];
      const hint =
        layers.length > 1 ? `Layer ${index + 1} of ${layers.length}. Click again for the next.` : "";
      this.element.replaceChildren(...assets.map((asset) => this.offer(asset)), hint);
      this.last = click;
    });
  }

  private offer({ name, span }: Point): HTMLElement {
    const { controller, runner, store } = this.parts;
    const onClick = (): void => {
      if (!controller.open(runner.realPath(span.file))) return;
      store.dispatch({ type: "asset-chosen", name });
      store.dispatch({ type: "focus-requested", range: null });
    };
    return button({ label: `Edit ${name} in Design`, onClick });
  }
}
