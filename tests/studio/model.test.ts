import { expect, test } from "bun:test";
import { type Action, initialState, reduce } from "../../src/studio/model/model.ts";

const after = (...actions: Action[]) => actions.reduce(reduce, initialState());
const opened = (path: string): Action => ({ type: "opened", path, text: "old" });
const edited = (path: string): Action => ({ type: "edited", path, text: "new" });
const listed = (...paths: string[]): Action => ({
  type: "listed",
  tree: [{ path: "/workspace", children: paths.map((path) => ({ path, children: null })) }],
});

test("at first nothing runs, Auto-run is on and the entry is main.tw", () => {
  expect(initialState()).toMatchObject({
    autoRun: true,
    entry: "/workspace/main.tw",
    run: { phase: "idle" },
  });
});

test("an edit waits to be saved and run", () => {
  const state = after(opened("/workspace/a.tw"), edited("/workspace/a.tw"));
  expect(state).toMatchObject({ text: "new", saving: "pending", awaitingRun: "/workspace/a.tw" });
});

test("a refused edit offers a fork, until another file opens", () => {
  const state = after(opened("/system/a.tw"), { type: "edit-refused", path: "/system/a.tw" });
  expect(state).toMatchObject({ banner: { kind: "fork" } });
  expect(reduce(state, opened("/workspace/a.tw")).banner).toBeNull();
});

test.each<Action>([{ type: "stopped" }, { type: "compiling" }, { type: "auto-run-set", on: false }])(
  "%j calls off a waiting Auto-run",
  (action) => {
    expect(after(opened("/workspace/a.tw"), edited("/workspace/a.tw"), action).awaitingRun).toBeNull();
  },
);

test("a change from elsewhere shows, unless there is unsaved typing", () => {
  const change: Action = { type: "changed-elsewhere", text: "theirs" };
  expect(after(opened("/workspace/a.tw"), change).text).toBe("theirs");
  expect(after(opened("/workspace/a.tw"), edited("/workspace/a.tw"), change).text).toBe("new");
});

test("the open, entry and waiting files follow a rename of their folder, and only of theirs", () => {
  const before = [
    opened("/workspace/lib/a.tw"),
    edited("/workspace/lib/a.tw"),
    { type: "entry-set", path: "/workspace/lib2/b.tw" } as const,
  ];
  expect(after(...before, { type: "moved", from: "/workspace/lib", to: "/workspace/x" })).toMatchObject({
    path: "/workspace/x/a.tw",
    awaitingRun: "/workspace/x/a.tw",
    entry: "/workspace/lib2/b.tw",
  });
});

test("deleting the open file closes it", () => {
  const state = after(opened("/workspace/lib/a.tw"), edited("/workspace/lib/a.tw"), {
    type: "removed",
    path: "/workspace/lib",
  });
  expect(state).toMatchObject({ path: null, text: "", awaitingRun: null });
});

test("when the entry is deleted, another program of the workspace takes its place", () => {
  const tree = listed("/workspace/a.txt", "/workspace/main.tw", "/workspace/z.tw");
  expect(after(tree, { type: "removed", path: "/workspace/main.tw" }).entry).toBe("/workspace/z.tw");
});

test("the reducer leaves the old state as it was", () => {
  const before = after(opened("/workspace/a.tw"));
  const copy = structuredClone(before);
  reduce(reduce(before, edited("/workspace/a.tw")), { type: "removed", path: "/workspace/a.tw" });
  expect(before).toEqual(copy);
});
