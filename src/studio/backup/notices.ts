// The strips under the toolbar: the warning that work is not saved, and news about files that stays until dismissed.
// Tests: tests/studio/backup/backup.test.ts

import { commas } from "../../text/words.ts";
import { button, element, iconButton, type ButtonOptions } from "../widgets/dom.ts";

export interface NoticeContent {
  readonly text: string;
  readonly details?: readonly string[];
  readonly action?: ButtonOptions;
  readonly onDismiss?: () => void;
}

const MAX_DETAILS = 500;

export class Notices {
  private readonly reason = element("p");
  private readonly warning = element(
    "div",
    { id: "storage-warning", class: "notice alarm", role: "alert", hidden: "" },
    this.reason,
  );
  private readonly news = element("div", { "aria-live": "polite" });
  readonly element = element("div", { class: "notices" }, this.warning, this.news);
  private readonly shown = new Map<string, HTMLElement>();

  /** `remedy` is the button beside the warning. */
  constructor(remedy: ButtonOptions) {
    this.warning.append(button(remedy));
  }

  /** Shows the warning, or hides it for null. It has no Dismiss button. */
  warn(text: string | null): void {
    this.warning.hidden = text === null;
    if (this.reason.textContent !== (text ?? "")) this.reason.textContent = text;
  }

  /** Shows a notice, in place of the last one on the same topic. */
  show(topic: string, { text, details = [], action, onDismiss }: NoticeContent): void {
    const lines = details.slice(0, MAX_DETAILS);
    if (details.length > lines.length) lines.push(`And ${commas(details.length - lines.length)} more.`);
    const notice = element(
      "div",
      { class: "notice" },
      element("p", {}, text),
      ...(action ? [button(action)] : []),
      iconButton({
        label: `Dismiss the ${topic} notice`,
        icon: "close",
        tooltip: "Dismiss",
        onClick: () => {
          notice.remove();
          onDismiss?.();
        },
      }),
      ...(lines.length > 0
        ? [element("ul", { tabindex: "0" }, ...lines.map((line) => element("li", {}, line)))]
        : []),
    );
    this.hide(topic);
    this.shown.set(topic, notice);
    this.news.append(notice);
  }

  hide(topic: string): void {
    this.shown.get(topic)?.remove();
  }
}
