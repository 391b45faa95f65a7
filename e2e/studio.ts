// The studio as the browser tests see it: its stable ids and names, and the steps that many flows share.
// Every test runs offline from file://, and fails if the page logs an error.

import { createHash } from "node:crypto";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { PAGE_URL } from "./page-url.ts";

export const MAIN = "/workspace/main.tw";

export class Studio {
  readonly page: Page;
  readonly explorer: Locator;
  readonly editor: Locator;
  readonly output: Locator;
  readonly diagnostics: Locator;
  readonly canvas: Locator;
  readonly hud: Locator;
  readonly status: Locator;
  readonly seed: Locator;
  readonly entry: Locator;
  readonly autoRun: Locator;

  constructor(page: Page) {
    this.page = page;
    this.explorer = page.locator("#explorer");
    this.editor = page.locator("#editor");
    this.output = page.locator("#output");
    this.diagnostics = page.locator("#diagnostics");
    this.canvas = page.locator("#canvas");
    this.hud = page.locator("#hud");
    this.status = page.locator("#status");
    this.seed = page.locator("#seed");
    this.entry = page.locator("#entry");
    this.autoRun = page.getByRole("checkbox", { name: "Auto-run", exact: true });
  }

  /** Loads the page, at the file `path` if one is given. */
  async visit(path?: string): Promise<void> {
    await this.page.goto(path === undefined ? PAGE_URL : `${PAGE_URL}#open=${path}`);
    await (path === undefined ? expect(this.status).toBeVisible() : this.expectOpen(path));
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  row(path: string): Locator {
    return this.explorer.locator(`[data-path=${JSON.stringify(path)}]`);
  }

  async open(path: string): Promise<void> {
    await this.row(path).click();
    await this.expectOpen(path);
  }

  async chooseFromMenu(name: string): Promise<void> {
    await this.button("Project").click();
    await this.page.getByRole("menuitem", { name, exact: true }).click();
  }

  async runCurrentFile(): Promise<void> {
    await this.button("Run current file").click();
    await expect(this.status).not.toHaveAttribute("data-state", "compiling");
  }

  /** Loads the page and runs `source` as main.tw, once: Auto-run is switched off. */
  async runSource(source: string): Promise<void> {
    await this.visit(MAIN);
    await this.autoRun.uncheck();
    await this.editor.fill(source);
    await this.runCurrentFile();
  }

  async expectOpen(path: string): Promise<void> {
    await expect(this.row(path)).toHaveAttribute("aria-current", "true");
  }

  async expectState(state: string): Promise<void> {
    await expect(this.status).toHaveAttribute("data-state", state);
  }

  /** A hash of the canvas's pixels. */
  async picture(): Promise<string> {
    const address = await this.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    return createHash("sha1").update(address).digest("hex");
  }

  selectedText(): Promise<string> {
    return this.editor.evaluate((editor: HTMLTextAreaElement) =>
      editor.value.slice(editor.selectionStart, editor.selectionEnd),
    );
  }

  /** Red, green and blue at a point in the coordinates of a program whose canvas is `width` wide. */
  pixel(x: number, y: number, width = 640): Promise<number[]> {
    return this.canvas.evaluate(
      (canvas: HTMLCanvasElement, point) => {
        const scale = canvas.width / point.width;
        const image = canvas.getContext("2d")?.getImageData(point.x * scale, point.y * scale, 1, 1);
        return Array.from(image?.data.slice(0, 3) ?? []);
      },
      { x, y, width },
    );
  }
}

export const test = base.extend<{ studio: Studio }>({
  studio: async ({ page, context }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") errors.push(message.text());
    });
    await context.setOffline(true);
    await use(new Studio(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
