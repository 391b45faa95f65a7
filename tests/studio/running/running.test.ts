import { describe, expect, test } from "bun:test";
import {
  editor,
  GAME,
  MAIN,
  open,
  openPath,
  openStudio,
  output,
  state,
  storageWith,
  type,
} from "../open-studio.ts";
import { click, fill, find, isShown, press, useFreshPage } from "../page.ts";

useFreshPage();

const COUNTER =
  '(let n (ref/new 0)) (print "start") (gfx/on-frame (fn (t) (gfx/hud (ref/update n (fn (x) (+ x 1))))))';
const frameCount = () => Number(find("#hud").textContent);

function runMain(source: string, others: Record<string, string> = {}) {
  const studio = openStudio(storageWith({ "main.tw": source, ...others }));
  open(MAIN);
  click("Run current file");
  studio.wait(100);
  return studio;
}

describe("running by hand", () => {
  test("Ctrl+Enter runs the open file, a system one too, and Run runs the entry", () => {
    const { wait } = openStudio();
    open(GAME);
    press("Enter", { ctrlKey: true });
    wait();
    expect([output(), state()]).toEqual(["game\n", "done"]);
    click("Run");
    wait();
    expect(output()).toBe("main\n");
  });

  test("the entry can be changed", () => {
    const { wait } = openStudio();
    find<HTMLSelectElement>("#entry").value = GAME;
    find("#entry").dispatchEvent(new Event("change"));
    click("Run");
    wait();
    expect(output()).toBe("game\n");
  });

  test("on a page, Run current file runs the first program that it links to", () => {
    const { wait } = openStudio();
    click("Run current file");
    wait();
    expect([output(), isShown(".prose")]).toEqual(["game\n", true]);
  });

  test("on TypeScript, it says what to do instead", () => {
    openStudio();
    open("/system/src");
    open("/system/src/lexer.ts");
    click("Run current file");
    expect(find(".banner").textContent).toContain("lexer.ts is not a Twig program");
    expect([state(), find("#diagnostics").textContent]).toEqual(["idle", ""]);
  });

  test("an animated program takes the focus, and a hint shows when it is lost", () => {
    runMain(COUNTER);
    expect([document.activeElement?.id, isShown(".focus-hint")]).toEqual(["canvas", false]);
    editor().focus();
    expect(isShown(".focus-hint")).toBe(true);
  });

  test("the frame rate shows in the status line, outside its live region", () => {
    runMain(COUNTER).wait(600);
    expect(find("#status").textContent).toContain("50 fps · 0.0 ms a frame");
    expect(find("#status [role=status]").textContent).toBe("running");
  });

  test("Stop halts it", () => {
    const { wait } = runMain(COUNTER);
    click("Stop");
    const frames = frameCount();
    wait(100);
    expect([state(), frameCount()]).toEqual(["stopped", frames]);
  });

  test("Reset restarts the last program and leaves the text alone", () => {
    const { wait } = runMain(COUNTER);
    type("(broken");
    click("Reset");
    expect([output(), find("#hud").textContent]).toEqual(["", ""]);
    wait(1000);
    expect([output(), state(), editor().value]).toEqual(["start\n", "running", "(broken"]);
  });

  test("a running file can be renamed and reset, and deleting it stops it", () => {
    const { vfs, wait } = runMain(COUNTER);
    vfs.rename(MAIN, "/workspace/b.tw");
    click("Reset");
    wait();
    expect(find("#status").textContent).toContain("running b.tw");
    vfs.remove("/workspace/b.tw");
    expect(state()).toBe("stopped");
  });
});

describe("the seed", () => {
  test("is drawn anew for each run and shown, and typing it repeats that run", () => {
    const { wait } = runMain("(print (math/rand))");
    const first = output();
    expect(find<HTMLInputElement>("#seed").placeholder).toBe("100");
    click("Run");
    wait();
    expect(output()).not.toBe(first);
    fill("#seed", "100");
    click("Run");
    wait();
    expect(output()).toBe(first);
  });

  test("must be a whole number", () => {
    openStudio();
    fill("#seed", "1.5");
    click("Run");
    expect([state(), find("#seed").getAttribute("aria-invalid")]).toEqual(["idle", "true"]);
    expect(find(".banner").textContent).toContain("whole number");
  });
});

describe("Auto-run", () => {
  test("runs 300 ms after the last edit, and leaves the focus in the editor", () => {
    const { wait } = openStudio();
    open(MAIN);
    type("1");
    wait(200);
    type(COUNTER);
    wait(299);
    expect(state()).toBe("idle");
    wait(1);
    expect([state(), document.activeElement?.id]).toEqual(["running", "editor"]);
  });

  test("re-runs the last program after an edit to a file that it includes", () => {
    const { wait } = runMain('(include "lib.tw") (print n)', { "lib.tw": "(let n 1)" });
    open("/workspace/lib.tw");
    type("(let n 2)");
    wait(320);
    expect(output()).toBe("2\n");
  });

  test("leaves the running program alone when the new text does not compile", () => {
    const { wait } = runMain(COUNTER);
    type("(oops");
    wait(320);
    const frames = frameCount();
    wait();
    expect([state(), output(), frameCount()]).toEqual(["running", "start\n", frames + 1]);
    expect(isShown("#diagnostics .diagnostic")).toBe(true);
  });

  test.each([
    ["switched off", () => find(".switch").click()],
    ["stopped", () => click("Stop")],
  ])("does not follow an edit once %s", (_, act) => {
    const { wait } = openStudio();
    open(MAIN);
    type("1");
    act();
    wait(1000);
    expect(state()).toBe("idle");
  });
});

describe("diagnostics", () => {
  test("give kind, place and excerpt, beside what was printed before", () => {
    runMain('(print "before")\n(print (+ 1 "a"))');
    expect(find("#diagnostics").textContent).toMatch(
      /main\.tw:2:8: runtime error.*\n {2}2 \| \(print .*\n {4}\| {8}\^/,
    );
    expect([state(), output(), isShown("#output"), isShown("#diagnostics")]).toEqual([
      "error",
      "before\n",
      true,
      true,
    ]);
  });

  test("a click opens the file and selects the span, in a CRLF file too", () => {
    runMain('(include "lib.tw")', { "lib.tw": "1\r\n2\r\n(print oops)\r\n" });
    find(".diagnostic").click();
    const { value, selectionStart, selectionEnd } = editor();
    expect([openPath(), value.slice(selectionStart, selectionEnd)]).toEqual(["/workspace/lib.tw", "oops"]);
  });

  test("go once the mistake is mended", () => {
    const { wait } = runMain("(oops");
    type("1");
    wait(320);
    expect([state(), find("#diagnostics").textContent]).toEqual(["done", ""]);
  });
});
