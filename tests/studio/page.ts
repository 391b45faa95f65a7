// Gives each test of a file a fresh happy-dom page, and the few gestures that tests make on it.

import { afterEach, beforeEach } from "bun:test";
import { GlobalRegistrator } from "@happy-dom/global-registrator";

export function useFreshPage() {
  beforeEach(() => GlobalRegistrator.register({ url: "file:///twig/index.html" }));
  afterEach(() => GlobalRegistrator.unregister());
}

export function find<Found extends Element = HTMLElement>(selector: string) {
  const found = document.querySelector<Found>(selector);
  if (!found) throw new Error(`Nothing matches ${selector}`);
  return found;
}

export function textsOf(selector: string) {
  return [...document.querySelectorAll(selector)].map((found) => found.textContent);
}

export function isShown(selector: string) {
  return document.querySelector(selector)?.closest("[hidden]") === null;
}

/** Clicks the last button of that name, which is the one that the latest step brought up. */
export function click(name: string) {
  const shown = [...document.querySelectorAll("button")].filter((button) => !button.closest("[hidden]"));
  const button = shown.findLast((candidate) => candidate.textContent === name);
  if (!button) throw new Error(`No button is named ${name}`);
  button.click();
}

/** Returns whether the page kept the key from the browser. */
export function press(key: string, more: KeyboardEventInit = {}) {
  const event = new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...more });
  (document.activeElement ?? document.body).dispatchEvent(event);
  return event.defaultPrevented;
}

export function fill(selector: string, value: string) {
  const field = find<HTMLInputElement>(selector);
  field.focus();
  if (!field.dispatchEvent(new Event("beforeinput", { cancelable: true }))) return;
  field.value = value;
  field.dispatchEvent(new Event("input"));
}
