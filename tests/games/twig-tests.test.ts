import { expect, test } from "bun:test";
import { runTests } from "../../src/runner/run-tests.ts";
import { FILES } from "../docs/shipped.ts";
import { runTwig } from "../support/run-twig.ts";

const GAMES = Object.keys(FILES).filter((path) => /^\/system\/games\/\d\d-[a-z]+\.tw$/.test(path));

test.each(GAMES)("%s passes the tests beside it", (game) => {
  const { run, host, report } = runTwig(FILES[game.replace(".tw", "_test.tw")], { files: FILES });
  expect(report()).toBe("");
  const results = [];
  let hasEnded = false;
  runTests(
    run,
    (result) => results.push(result),
    () => (hasEnded = true),
  );
  host.runUntil(() => hasEnded);
  expect(results.length).toBeGreaterThan(2);
  expect(results.filter(({ error }) => error)).toEqual([]);
});
