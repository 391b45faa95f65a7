// While Inspect is on, a click on the picture selects the call that drew there, and another click the one under it.
// Tests: tests/studio/inspect/inspect.test.ts, e2e/running/inspect.spec.ts

import { findHits, type Hit } from "../../host/paint/hit-test.ts";
import type { Point } from "../../lang/program.ts";
import type { Evaluation } from "../../replay/inspect/value-log.ts";
import { isMoving } from "../../replay/session-state.ts";
import type { Parts } from "../parts.ts";
import { button, element } from "../widgets/dom.ts";
import { LatestWork } from "../widgets/slices.ts";
import { drawnAssets } from "./drawn-assets.ts";
import type { FrameValues } from "./frame-values.ts";

/** A hand moves a little between two clicks on one spot. In the page's pixels. */
const SAME_SPOT = 3;

/** Returns the element that says what was clicked, and offers its editor. */
export function addPictureClicks(parts: Parts, onHit: () => void): HTMLElement {
  const { inspection, runner, platform, controller, store } = parts;
  const { canvas } = parts.canvas;
  const offers = element("div", { class: "inspect-offers" });
  const work = new LatestWork(platform.timers);
  let last: { spot: MouseEvent; hits: readonly (Hit & { by: Evaluation })[]; index: number } | null = null;
  /** Whether the selection that is on its way comes from a click. */
  let isChoosing = false;

  function offer({ name, span }: Point): HTMLElement {
    const onClick = (): void => {
      if (!controller.open(runner.realPath(span.file))) return;
      store.dispatch({ type: "asset-chosen", name });
      store.dispatch({ type: "focus-requested", range: null });
    };
    return button({ label: `Edit ${name} in Design`, onClick });
  }

  function choose(click: NonNullable<typeof last>): void {
    const { hits, index } = click;
    if (hits.length === 0)
      return offers.replaceChildren("This frame drew nothing there. The paint is from earlier code.");
    isChoosing = true;
    onHit();
    inspection.select(hits[index].by, "focus", { isOwn: true });
    inspection.whenCollected((now) => {
      const by = now.find(hits[index].by);
      const layer = hits.length > 1 ? `Layer ${index + 1} of ${hits.length}. Click again for the next.` : "";
      offers.replaceChildren(...(by ? drawnAssets(now, by, hits[index].tile).map(offer) : []), layer);
      [last, isChoosing] = [click, false];
    });
  }

  function findUnder(values: FrameValues, spot: MouseEvent): void {
    const isSameSpot =
      last && Math.hypot(spot.clientX - last.spot.clientX, spot.clientY - last.spot.clientY) <= SAME_SPOT;
    if (last?.hits.length && isSameSpot)
      return choose({ ...last, index: (last.index + 1) % last.hits.length });
    const { drawing, canvas: setting } = values.inspected;
    const box = canvas.getBoundingClientRect();
    const x = ((spot.clientX - box.left) / box.width) * setting.width;
    const y = ((spot.clientY - box.top) / box.height) * setting.height;
    work.start(findHits(drawing, x, y, setting.canvasMode), (found) => {
      const hits = found.flatMap((hit) => {
        const by = values.log.drawnBy[hit.command];
        return by ? [{ ...hit, by }] : [];
      });
      // One call of the user's may draw several layers through a helper.
      const isNew = ({ by }: (typeof hits)[number], index: number): boolean =>
        index === 0 || values.ownCode(by) !== values.ownCode(hits[index - 1].by);
      choose({ spot, hits: hits.filter(isNew), index: 0 });
    });
  }

  canvas.addEventListener("click", (event) => {
    const view = runner.session?.view;
    if (inspection.isOn && view && !isMoving(view.state))
      inspection.whenCollected((values) => findUnder(values, event));
  });
  inspection.watch(() => {
    canvas.classList.toggle("inspectable", inspection.values !== null);
    if (isChoosing && inspection.values) return;
    work.drop();
    [last, isChoosing] = [null, false];
    offers.replaceChildren();
  });
  return offers;
}
