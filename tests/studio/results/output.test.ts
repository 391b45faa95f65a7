import { expect, test } from "bun:test";
import { OutputView } from "../../../src/studio/results/output.ts";
import { FakeTimers } from "../fake-timers.ts";
import { useFreshPage } from "../page.ts";

useFreshPage();

function openOutput() {
  const timers = new FakeTimers();
  const view = new OutputView(timers);
  return { timers, view, lines: () => view.element.textContent.split("\n").slice(0, -1) };
}

test("prints reach the page at the next frame, as text", () => {
  const { timers, view, lines } = openOutput();
  view.print("<b>one</b>");
  expect(lines()).toEqual([]);
  timers.frame();
  view.print("two");
  timers.frame();
  expect(lines()).toEqual(["<b>one</b>", "two"]);
});

test("a flood leaves the last 10,000 lines in few elements, under a count of the rest", () => {
  const { timers, view, lines } = openOutput();
  for (let line = 0; line < 100_050; line++) {
    view.print(String(line));
    if (line % 7_001 === 0) timers.frame();
  }
  timers.frame();
  const kept = Array.from({ length: 10_000 }, (_, index) => String(90_050 + index));
  expect(lines()).toEqual(["90,050 earlier lines dropped", ...kept]);
  expect(view.element.childElementCount).toBeLessThan(110);
});

test("more text than one frame can take goes in newest first, and ends up in order", () => {
  const { timers, view, lines } = openOutput();
  const printed = Array.from({ length: 300 }, (_, index) => String(index).padEnd(10_000, "."));
  for (const line of printed) view.print(line);
  timers.frame();
  expect(lines().length).toBeLessThan(150);
  expect(lines().at(-1)).toBe(printed.at(-1));
  while (timers.frame());
  expect(lines()).toEqual(printed);
});

test("clearing also drops what was not drawn yet", () => {
  const { timers, view, lines } = openOutput();
  view.print("late");
  view.clear();
  timers.frame();
  expect(lines()).toEqual([]);
});
