// The studio's steps in WebKit, by the same ids and names as in ../studio.ts.

import { expect } from "@playwright/test";
import { PAGE_URL } from "../page-url.ts";
import { MAIN } from "../studio.ts";
import { KEYS, type WebKit } from "./driver.ts";

export class WebKitStudio {
  private readonly earlierErrors: string[] = [];

  constructor(private readonly webkit: WebKit) {}

  /** Loads a page afresh, even if only the fragment differs. */
  async load(url: string): Promise<void> {
    this.earlierErrors.push(...(await this.errorsOfPage()));
    await this.webkit.post("url", { url: "about:blank" });
    await this.webkit.post("url", { url });
    await this.webkit.evaluate(() => {
      const errors = (window.errors = []);
      addEventListener("error", ({ message }) => errors.push(message));
      addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
    });
  }

  /** What the pages have thrown since they loaded. */
  async errors(): Promise<string[]> {
    return [...this.earlierErrors, ...(await this.errorsOfPage())];
  }

  async visit(fragment = ""): Promise<void> {
    await this.load(PAGE_URL + fragment);
    await this.webkit.find("#status");
  }

  /** Clicks the button, tab or menu item of this name. */
  press(name: string): Promise<void> {
    const isControl = 'self::button or @role="tab" or @role="menuitem"';
    const isNamed = `@aria-label="${name}" or normalize-space()="${name}"`;
    return this.webkit.click(`//*[${isControl}][${isNamed}]`);
  }

  async chooseFromMenu(name: string): Promise<void> {
    await this.press("Project");
    await this.press(name);
  }

  /** Replaces the editor's text in one edit, as a paste does. */
  async fill(text: string): Promise<void> {
    await this.webkit.click("#editor");
    await this.webkit.press(KEYS.control, "a");
    await this.webkit.evaluate((inserted) => document.execCommand("insertText", false, inserted), text);
  }

  /** Loads the page and runs `source` as main.tw, once: Auto-run is switched off. */
  async run(source: string): Promise<void> {
    await this.visit(`#open=${MAIN}`);
    await this.webkit.click('//label[normalize-space()="Auto-run"]');
    await this.fill(source);
    await this.press("Run current file");
  }

  source(): Promise<string> {
    return this.webkit.evaluate(() => document.querySelector("#editor").value);
  }

  picture(): Promise<string> {
    return this.webkit.evaluate(() => document.querySelector("#canvas").toDataURL());
  }

  async expectText(selector: string, text: string): Promise<void> {
    const read = () => this.webkit.evaluate((found) => document.querySelector(found).textContent, selector);
    await expect.poll(read).toContain(text);
  }

  async expectState(state: string): Promise<void> {
    await this.webkit.find(`#status[data-state="${state}"]`);
  }

  /** Waits until the canvas has shown more pictures than a blank one and a still one. */
  async expectMotion(): Promise<void> {
    const seen = new Set<string>();
    await expect
      .poll(async () => seen.add(await this.picture()).size, { intervals: [100] })
      .toBeGreaterThan(2);
  }

  private errorsOfPage(): Promise<string[]> {
    return this.webkit.evaluate(() => window.errors ?? []);
  }
}
