import { expect, test } from "bun:test";
import { initialState } from "../../src/studio/model/model.ts";
import { Store } from "../../src/studio/model/store.ts";

test("a watcher is called at once, and then only when its parts change", () => {
  const store = new Store(initialState());
  const seen: string[] = [];
  store.watch(
    ({ seedText }) => [seedText],
    ({ seedText }) => seen.push(seedText),
  );
  store.dispatch({ type: "auto-run-set", on: false });
  store.dispatch({ type: "seed-set", text: "7" });
  store.dispatch({ type: "seed-set", text: "7" });
  expect(seen).toEqual(["", "7"]);
});
