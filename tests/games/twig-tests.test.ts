import { expect, test } from "bun:test";
import { FILES } from "../docs/shipped.ts";
import { runTwig, testResultsOf } from "../support/run-twig.ts";

const GAMES = Object.keys(FILES).filter((path) => /^\/system\/games\/\d\d-[a-z]+\.tw$/.test(path));

test.each(GAMES)("%s passes the tests beside it", (game) => {
  const ran = runTwig(FILES[game.replace(".tw", "_test.tw")], { files: FILES });
  expect(ran.report()).toBe("");
  const results = testResultsOf(ran);
  expect(results.length).toBeGreaterThan(2);
  expect(results.filter(({ error }) => error)).toEqual([]);
});
