// Finds the keys that a program asks about, and whether it reads text, so that a touch screen can offer them.
// A string is a key only if it reaches an `input/` function, or is compared with a key that was pressed.
// Assumes a program that compiles. Tests: tests/project/controls.test.ts

import type { TouchControls } from "../host/host.ts";
import type { Call } from "../lang/ast.ts";
import { loadFiles } from "../lang/includes.ts";
import type { Program } from "../lang/program.ts";
import { resolve } from "../lang/resolve.ts";
import type { Span } from "../lang/span.ts";
import type { Steps } from "../lang/steps.ts";
import type { LibraryFunction } from "../runtime/define.ts";
import { LIBRARY } from "../runtime/library.ts";
import { knownKey } from "../runtime/library/io/key-names.ts";
import { GAME_LOOP } from "../vfs/path.ts";
import { type Manifest, MAX_KEYS } from "./manifest.ts";
import { Cell, StringFlow } from "./string-flow.ts";

const PRESSED = Symbol("the name of a key that the player pressed");
const TYPED = Symbol("text that the player typed");
const ASKS_ABOUT_KEY = /^input\/(key-|axis)/;
const COMPARES = /^(=|!=|(list|str)\/(contains\?|index-of)|rec\/(get|has\?))$/;
/** For a program that reads keys but names none. They are the keys of a gamepad. */
const USUAL_KEYS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "z", "x"];

export function* findControls(
  { entry, sources }: Pick<Program, "entry" | "sources">,
  manifest: Manifest | null,
): Steps<TouchControls> {
  const script = yield* loadFiles(entry, { readText: (path) => sources.get(path) ?? null }, []);
  const flow = new StringFlow(yield* resolve(script, LIBRARY, []), follow);
  /** For each place that asks about keys, the keys that it may be given. */
  const questions: { readonly span: Span; readonly keys: Set<string> }[] = [];
  let readsText = false;

  function ask(names: Cell, { span }: Call): void {
    const keys = new Set<string>();
    questions.push({ span, keys });
    flow.watchStrings(names, (name) => knownKey(name) && keys.add(buttonKey(name)));
  }

  function compare(pressed: Cell, other: Cell, { name }: LibraryFunction, call: Call): void {
    flow.watch(pressed, (item) => {
      if (item !== PRESSED) return;
      const names = new Cell();
      const note = (text: string): void => flow.add(names, text);
      if (name.startsWith("rec/")) flow.watchNames(other, note);
      else if (name.startsWith("str/")) flow.watchStrings(other, (text) => [...text].forEach(note));
      else flow.watchStrings(other, note);
      ask(names, call);
    });
  }

  function follow(fn: LibraryFunction, args: readonly Cell[], result: Cell, call: Call): boolean {
    const { name } = fn;
    const [first, second] = args;
    const give = (text: string): unknown => knownKey(text) && flow.add(result, text);
    if (name === "input/keys-pressed") flow.add(result, PRESSED);
    if (name === "input/text") flow.add(result, TYPED);
    if (/^input\/(keys-pressed|text)$/.test(name) && isGame(call.span)) {
      if (name === "input/text") readsText = true;
      else ask(new Cell(), call);
    }
    if (ASKS_ABOUT_KEY.test(name)) for (const arg of args) ask(arg, call);
    if (COMPARES.test(name) && second) {
      compare(second, first, fn, call);
      if (!name.startsWith("rec/")) compare(first, second, fn, call);
    }
    // (list/filter keys input/key-down?) gives keys that were pressed.
    if (name === "list/filter")
      flow.watch(second, (test) => {
        if (typeof test === "object" && ASKS_ABOUT_KEY.test(("name" in test && test.name) || ""))
          flow.add(result, PRESSED);
      });
    if (name === "str/chars") flow.watchStrings(first, (text) => [...text].forEach(give));
    if (name === "str/split") flow.watchStrings(first, (text) => text.split(/[\s,]+/).forEach(give));
    // (str "Arrow" side)
    if (name !== "str" || args.length !== 2) return false;
    flow.watchStrings(first, (start) => flow.watchStrings(second, (end) => give(start + end)));
    for (const arg of args) flow.watch(arg, (item) => item === TYPED && flow.add(result, item));
    return true;
  }

  yield* flow.solve(script.statements.map(({ form }) => form));
  const gameReads = (mark: symbol): boolean =>
    [...flow.reads].some(([{ span }, { items }]) => isGame(span) && items.has(mark));
  readsText ||= gameReads(TYPED);
  if (manifest?.keys) return { keys: [...new Set(manifest.keys.map(buttonKey))], readsText };

  // A place that asks about too many keys for a pad watches the whole keyboard.
  const named = new Set(questions.flatMap(({ keys }) => (keys.size > MAX_KEYS ? [] : [...keys])));
  const ownQuestions = questions.filter(({ span }) => isGame(span));
  readsText ||= named.size > MAX_KEYS || ownQuestions.some(({ keys }) => keys.size > MAX_KEYS);
  if (named.size > MAX_KEYS)
    return { keys: [...named].filter((key) => key.length > 1).slice(0, MAX_KEYS), readsText };
  const isUnknown = named.size === 0 && !readsText && (ownQuestions.length > 0 || gameReads(PRESSED));
  return { keys: isUnknown ? USUAL_KEYS : [...named], readsText };
}

/** The bundled loop reads every key and all text, whatever the game wants. */
function isGame({ file }: Span): boolean {
  return file !== GAME_LOOP;
}

/** One name for each key: `"W"` and `"KeyW"` are both `"w"`. */
function buttonKey(name: string): string {
  return knownKey(name.replace(/^(Key|Digit)(?=.$)/, "")) ?? name;
}
