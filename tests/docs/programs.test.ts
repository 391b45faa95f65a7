import { describe, expect, test } from "bun:test";
import { NO_INPUT } from "../../src/host/host.ts";
import { STARTER } from "../../src/vfs/system-files.ts";
import { runTwig, startTwig } from "../support/run-twig.ts";
import { FILES } from "./shipped.ts";

const PROGRAMS = Object.entries({ ...FILES, [STARTER.path]: STARTER.text }).filter(([path]) =>
  /^\/(?:workspace|system\/examples|system\/games)\/[^/.]*\.tw$/.test(path),
);
const FRAMES = 5;

// Each runs as /workspace/main.tw, which shows that a fork of it works too.
describe.each(PROGRAMS)("%s", (_, source) => {
  test("runs without a diagnostic, and paints every frame or prints", () => {
    const { report, host, output, program } = runTwig(source, { files: FILES, maxFrames: FRAMES });
    expect(report()).toBe("");
    if (program.usesFrames) expect(host.paintings.length).toBeGreaterThanOrEqual(FRAMES);
    else expect((source.includes("(gfx/") ? host.paintings : output).length).toBeGreaterThan(0);
  });
});

describe.each(PROGRAMS.filter(([path]) => path.includes("/examples/")))("%s", (_, source) => {
  test("says how to run it, fits the editor, and ends with two or three changes to try", () => {
    expect(source.split("\n\n")[0]).toContain("Run current file");
    expect(source.split("\n").filter((line) => line.length > 74)).toEqual([]);
    expect(source).toMatch(/try:\n(?:; - .*\n){2,3}$/);
  });
});

test("the input example's brush follows the arrows and the mouse", () => {
  const run = startTwig(FILES["/system/examples/04-input-basics.tw"]);
  const { host } = run;
  host.input = { ...NO_INPUT, keysDown: [{ name: "ArrowRight", place: "ArrowRight" }] };
  host.runUntil(() => host.hud !== "");
  expect(host.hud).toBe("BRUSH: 244,240");
  host.input = { ...NO_INPUT, buttonsDown: ["left"], mouseX: 10, mouseY: 20 };
  host.runFrame();
  expect(host.hud).toBe("BRUSH: 10,20");
});
