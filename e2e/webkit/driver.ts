// Drives WebKitGTK, which has Safari's engine, in plain WebDriver. Playwright can drive only its own build of WebKit.
// The driver and its browser run on a display and a loopback port of their own.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";

export interface WebKitPaths {
  readonly xvfbRun: string;
  readonly driver: string;
  readonly browser: string;
}

export const KEYS = { control: "\uE009", end: "\uE010", escape: "\uE00C", home: "\uE011", down: "\uE015" };

const HOST = "127.0.0.1";

/** The driver's reference to an element, which becomes the element when it is passed to the page. */
type Found = HTMLElement;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function request<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error} ${value.message}`);
  return value;
}

export class WebKit {
  private session = "";

  private constructor(private readonly child: ChildProcess) {}

  /** `home` is an empty folder, for whatever the browser keeps. */
  static async launch({ xvfbRun, driver, browser }: WebKitPaths, home: string): Promise<WebKit> {
    const port = await freePort();
    const address = `http://${HOST}:${port}`;
    const command = ["-a", "-s", "-screen 0 1440x1000x24", driver, `--port=${port}`, `--host=${HOST}`];
    // Detached, so that the display, the driver and the browser are one process group, which close() ends.
    const webkit = new WebKit(
      spawn(xvfbRun, command, { detached: true, stdio: "ignore", env: { ...process.env, HOME: home } }),
    );
    try {
      await expect(() => request("GET", `${address}/status`)).toPass({ timeout: 30_000, intervals: [100] });
      const { sessionId } = await request<{ sessionId: string }>("POST", `${address}/session`, {
        capabilities: {
          alwaysMatch: { "webkitgtk:browserOptions": { binary: browser, args: ["--automation"] } },
        },
      });
      webkit.session = `${address}/session/${sessionId}`;
      await webkit.post("window/rect", { width: 1440, height: 940 });
      return webkit;
    } catch (error) {
      await webkit.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    if (this.child.pid === undefined || this.child.exitCode !== null) return;
    process.kill(-this.child.pid);
    await once(this.child, "exit");
  }

  post<Value>(command: string, body: object = {}): Promise<Value> {
    return request("POST", `${this.session}/${command}`, body);
  }

  /** Runs a function in the page, and waits for its result. */
  evaluate<Value, Args extends unknown[]>(
    action: (...args: Args) => Value,
    ...args: Args
  ): Promise<Awaited<Value>> {
    return this.post("execute/sync", { script: `return (${action.toString()})(...arguments)`, args });
  }

  /** Waits for an element that is on show. A selector that starts with a slash is XPath, and any other is CSS. */
  async find(selector: string): Promise<Found> {
    const using = selector.startsWith("/") ? "xpath" : "css selector";
    let shown: Found | undefined;
    await expect(async () => {
      const all = await this.post<Found[]>("elements", { using, value: selector });
      shown = await this.evaluate(
        (...found) => found.find((element) => element.getClientRects().length > 0),
        ...all,
      );
      expect(shown, selector).toBeTruthy();
    }).toPass({ timeout: 15_000, intervals: [50] });
    return shown;
  }

  async click(selector: string): Promise<void> {
    const origin = await this.find(selector);
    await this.evaluate((element) => element.scrollIntoView({ block: "nearest" }), origin);
    const actions = [
      { type: "pointerMove", origin, x: 0, y: 0 },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await this.post("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  async keys(type: "keyDown" | "keyUp", ...keys: string[]): Promise<void> {
    const actions = keys.map((value) => ({ type, value }));
    await this.post("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** Presses the keys together. */
  async press(...keys: string[]): Promise<void> {
    await this.keys("keyDown", ...keys);
    await this.keys("keyUp", ...keys.toReversed());
  }

  async type(text: string): Promise<void> {
    for (const character of text) await this.press(character);
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from(await request<string>("GET", `${this.session}/screenshot`), "base64");
  }
}
