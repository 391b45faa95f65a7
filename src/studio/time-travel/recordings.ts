// Save recording and Open recording.
// Tests: e2e/running/time-travel.spec.ts

import { decodeText } from "../../host/decode-text.ts";
import { projectsIn } from "../../project/project.ts";
import type { Root } from "../../project/root.ts";
import type { ProgramWorkspace } from "../../project/workspace.ts";
import type { Recording } from "../../replay/recording/recording.ts";
import { commas } from "../../text/words.ts";
import { isTwig, nameOf, SHARED, SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import { download } from "../widgets/download.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";

export function addRecordings(parts: Parts): void {
  let cancelSaving: (() => void) | null = null;
  // Saving may need a hidden replay first. A new run or an edit makes its result wrong, and Stop must end it.
  parts.store.watch(
    ({ run }) => [run.start, run.phase === "stopped"],
    () => cancelSaving?.(),
  );
  parts.commands.add("Download", {
    label: "Save recording",
    onChoose: () => {
      cancelSaving?.();
      cancelSaving = save(parts);
    },
  });
  parts.commands.add("Open", {
    label: "Open recording",
    onChoose: () => pickFile(parts.root, (file) => void open(parts, file)),
  });
}

/** Returns a function that cancels the saving. */
function save({ store, controller, runner }: Parts): (() => void) | null {
  const view = runner.session?.view;
  const { last } = store.state.run;
  if (!view?.length || !last) {
    controller.say("There is nothing to save yet. Run a program that has frames, such as Pong, and play it.");
    return null;
  }
  if (!isTwig(last.entry)) {
    controller.say("A block of a page has no file to replay later. Press Edit a copy, and record that.");
    return null;
  }
  const workspace = runner.compiler.workspaceOf(last.entry);
  const name = `${workspace.downloadName(last.entry)}.recording.json`;
  if (view.codeChangedAt !== null)
    controller.say(
      `${name} has all your input, but the code changed on the way, last at frame ${commas(view.codeChangedAt)}. A replay with one version may take another course.`,
    );
  return view.saveRecording(workspace.root.toProgram(last.entry), (text) => download(name, text));
}

async function open(parts: Parts, file: File): Promise<void> {
  const { store, controller } = parts;
  const refuse = (problem: string): void => controller.say(`${file.name} cannot be opened: ${problem}.`);
  const {
    LONGEST_RECORDING,
    readRecording,
  }: typeof import("../../replay/recording/recording-file.ts") = require("../../replay/recording/recording-file.ts");
  if (file.size > LONGEST_RECORDING) return refuse("it is far larger than any recording");
  const decoded = await file.arrayBuffer().then(
    (bytes) => decodeText(new Uint8Array(bytes)),
    () => ({ problem: "it cannot be read" }),
  );
  const opened = "text" in decoded ? readRecording(decoded.text) : decoded;
  if ("problem" in opened) return refuse(opened.problem);

  const openPath = store.state.path ?? "/";
  const root = rootFor(parts, file.name, opened.program);
  const isProgram = (path: string): boolean => isTwig(path) && controller.readText(path) !== null;
  const entry = [root.toReal(opened.program), opened.program].find(isProgram);
  if (entry) return replay(parts, entry, opened.recording, refuse);
  const text = `${file.name} was played with ${opened.program}, which is not here.`;
  const onClick = (): void => replay(parts, openPath, opened.recording, refuse);
  const actions = isProgram(openPath) ? [{ label: `Replay it with ${nameOf(openPath)}`, onClick }] : [];
  store.dispatch({ type: "banner-set", banner: { kind: "message", text, actions } });
}

/**
 * Every project's recording may say /workspace/main.tw, so the name that it was downloaded under tells whose it is.
 * Among several of that name, or with none, it is the open file's.
 */
function rootFor({ store, runner, platform }: Parts, fileName: string, program: string): Root {
  const workspaceOf = (path: string): ProgramWorkspace => runner.compiler.workspaceOf(path);
  const current = workspaceOf(store.state.path ?? "/");
  const projects = [SHARED, WORKSPACE, SYSTEM].flatMap((top) => projectsIn(platform.vfs, top));
  const candidates = [current, ...projects.map(({ folder }) => workspaceOf(folder)), workspaceOf(WORKSPACE)];
  const named = candidates.find((workspace) =>
    fileName.startsWith(`${workspace.downloadName(program)}.recording`),
  );
  return (named ?? current).root;
}

function replay(
  { store, controller, runner }: Parts,
  entry: string,
  recording: Recording,
  refuse: (problem: string) => void,
): void {
  const { codeChangedAt } = recording;
  const cause =
    codeChangedAt === null
      ? "Has its code changed?"
      : `Its code was changed during the game, last at frame ${commas(codeChangedAt)}.`;
  controller.open(entry);
  store.dispatch({ type: "banner-set", banner: null });
  let hasWarned = false;
  const onOtherHud = (frame: number): void => {
    if (hasWarned) return;
    hasWarned = true;
    controller.say(
      `From frame ${commas(frame)} on, the hud of ${nameOf(entry)} is not what was recorded. ${cause}`,
    );
  };
  runner.compileFile(entry, (runnable) => {
    if (runnable) runner.openRecording(runnable, recording, onOtherHud);
    else refuse(`${nameOf(entry)} does not compile`);
  });
}

function pickFile(root: HTMLElement, onPick: (file: File) => void): void {
  const picker = element("input", { type: "file", accept: ".json,application/json", hidden: "" });
  picker.addEventListener("cancel", () => picker.remove());
  picker.addEventListener("change", () => {
    picker.remove();
    if (picker.files?.length) onPick(picker.files[0]);
  });
  root.append(picker);
  picker.click();
}
