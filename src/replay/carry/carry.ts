// Carries a game's state from a run of the old code into a run of the new, whose top level has just ended.
// The old run is only read, so the same origin can be carried again. Tests: tests/replay/carry.test.ts

import type { SavedRun } from "../../runner/run.ts";
import { NO_SITE } from "../../runtime/machine.ts";
import { MAX_TOP_LEVEL_REFS, type Ref } from "../../runtime/ref.ts";
import type { Result, TwigFunction, Value } from "../../runtime/values.ts";
import { enterWorld } from "../../runtime/world.ts";
import { code, commas, count } from "../../text/words.ts";
import type { Snapshot } from "../checkpoints/snapshot.ts";
import type { RecordedRun } from "../recorded-run.ts";
import type { Job } from "../replaying.ts";
import { call, type Deep, runDeep } from "./deep.ts";
import { Merger } from "./merge.ts";
import type { FormRefs, Start } from "./start.ts";
import { Translator } from "./translate.ts";

/** A run between two frames. It is good for as long as that run's refs stay as they are. */
export interface Origin {
  readonly start: Start;
  readonly snapshot: Snapshot;
  readonly bindings: readonly (readonly [string, Result])[];
  readonly hasWideCharacters: boolean;
}

export type Carried =
  | {
      /** The places that both play and the edit have changed. */
      readonly conflicts: readonly string[];
      /** The prompt's names that held old code, and were left out. */
      readonly lostNames: readonly string[];
    }
  /** It finishes the sentence "The game is replayed from the start, because …". */
  | { readonly problem: string };

/** Null if the run's top level has not ended, or if the run has. */
export function originOf(old: RecordedRun): Origin | null {
  const { start, run } = old;
  if (!start || !run.wantsFrame) return null;
  return {
    start,
    snapshot: old.save(),
    bindings: run.bindings(),
    hasWideCharacters: run.world.hasWideCharacters,
  };
}

/** Puts the run where the origin is. If its top level has failed, or there is a problem, it cannot play from there. */
export function* carry(origin: Origin, next: RecordedRun): Job<Carried> {
  const { start, run, host } = next;
  // The refs that are copied belong to the new run.
  enterWorld(run.world);
  const old = origin.snapshot;
  next.restoreOutside({ ...old, prompt: { ...old.prompt, bound: new Map() } });
  if (!start) return { conflicts: [], lostNames: [] };
  if (!start.world.onFrame) return { problem: "the new code sets no frame callback" };
  const matches = matchRefs(origin, start, run.bindings());
  if (typeof matches === "string") return { problem: matches };

  const pairs = matches.flatMap(([was, now]) =>
    was.refs.map((ref, index): [Ref, Ref] => [ref, now.refs[index]]),
  );
  const translator = new Translator(new Map(pairs), origin.bindings, run.bindings());
  const merger = new Merger(translator);
  yield* runDeep(mergeRefs(matches, merger));
  const onFrame = yield* runDeep(carryCallback(origin, start, translator));
  if (translator.problem !== null) return { problem: translator.problem };

  const canvas = pick(origin.start.world, old.run.world, start.world, ({ width, height, canvasMode }) => [
    width,
    height,
    canvasMode,
  ]);
  const { width, height, canvasMode } = canvas;
  const hud = old.hud === origin.start.world.hud ? start.world.hud : old.hud;
  host.hud = hud;
  run.restore({
    ...run.save(),
    world: { ...start.world, width, height, canvasMode, onFrame, hud },
  });
  run.world.hasWideCharacters ||= origin.hasWideCharacters;
  if (
    width !== old.run.world.width ||
    height !== old.run.world.height ||
    canvasMode !== old.run.world.canvasMode
  )
    host.picture.restartBlank(canvas);
  host.music = pick(origin.start.music, old.music, start.music, (music) => music);
  const bound = yield* runDeep(carryPromptNames(old.prompt.bound, translator));
  next.prompt.restore({ ...old.prompt, bound });
  const lostNames = [...old.prompt.bound.keys()].filter((name) => !bound.has(name));
  return { conflicts: [...merger.conflicts], lostNames };
}

type Match = readonly [old: FormRefs, fresh: FormRefs];

/** Gives the problem if a form cannot be matched. */
function matchRefs({ start: old }: Origin, fresh: Start, bindings: Origin["bindings"]): Match[] | string {
  if (!old.forms || !fresh.forms) return `the top level makes more than ${commas(MAX_TOP_LEVEL_REFS)} refs`;
  const oldForms = old.forms;
  const hasNewForm = [...fresh.forms.keys()].some((key) => !oldForms.has(key));
  const [oldPlaces, newPlaces] = [countByName(oldForms), countByName(fresh.forms)];
  const matches: Match[] = [];
  for (const [key, was] of oldForms) {
    const now = fresh.forms.get(key);
    const made = now?.refs.length ?? (bindings.some(([name]) => name === was.name) ? 0 : null);
    if (made !== null && made !== was.refs.length)
      return `${code(was.name)} made ${count(was.refs.length, "ref")}, and now makes ${commas(made)}`;
    const isPlayed = was.refs.some((ref, index) => !Object.is(ref.value, was.values[index]));
    // Forms that bind no name, and begin alike, are told apart only by their order.
    const [before = 0, after = before] = [oldPlaces.get(was.name), newPlaces.get(was.name)];
    if (isPlayed && before !== after)
      return `${code(was.name)} made refs in ${count(before, "place")}, and now does in ${commas(after)}`;
    if (now) matches.push([was, now]);
    // A form that has gone while another has come was probably renamed, and starting it afresh would lose the play.
    else if (hasNewForm && isPlayed)
      return `${code(was.name)} holds some of the game's state, and the new code has no form of that name`;
  }
  return matches;
}

function countByName(forms: ReadonlyMap<string, FormRefs>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { name } of forms.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function* mergeRefs(matches: readonly Match[], merger: Merger): Deep<void> {
  for (const [was, now] of matches)
    for (const [index, ref] of now.refs.entries()) {
      const place = now.refs.length > 1 ? `${now.name} (ref ${index + 1})` : now.name;
      const versions = {
        oldStart: was.values[index],
        present: was.refs[index].value,
        newStart: now.values[index],
      };
      ref.value = yield* call(merger.merge(versions, place));
    }
}

/** The new top level's frame callback, unless play has replaced the old one. */
function* carryCallback(
  origin: Origin,
  fresh: Start,
  translator: Translator,
): Deep<SavedRun["world"]["onFrame"]> {
  const { onFrame } = origin.snapshot.run.world;
  if (!onFrame || onFrame.callee === origin.start.world.onFrame?.callee) return fresh.world.onFrame;
  const callee = (yield* translator.translate(onFrame.callee, "gfx/on-frame")) as TwigFunction;
  return {
    ...onFrame,
    callee,
    site: fresh.world.onFrame?.site ?? NO_SITE,
    callers: fresh.world.onFrame?.callers,
  };
}

/** The game does not depend on these, so a name that cannot be carried is only left out. */
function* carryPromptNames(
  bound: ReadonlyMap<string, Value>,
  translator: Translator,
): Deep<Map<string, Value>> {
  const carried = new Map<string, Value>();
  for (const [name, value] of bound) {
    const translated = yield* translator.translate(value, name);
    if (translator.problem === null) carried.set(name, translated);
    translator.problem = null;
  }
  return carried;
}

/** For a setting such as the music: the new top level's, unless play has changed it and the edit has not. */
function pick<Setting>(
  oldStart: Setting,
  present: Setting,
  newStart: Setting,
  describe: (setting: Setting) => unknown,
): Setting {
  const isSame = (a: Setting, b: Setting): boolean =>
    a === b || JSON.stringify(describe(a)) === JSON.stringify(describe(b));
  return !isSame(oldStart, present) && isSame(oldStart, newStart) ? present : newStart;
}
