// The chapter "Finding a bug" plants a bug in the platformer. This takes the chapter's steps, and compares what they show.

import { expect, test } from "bun:test";
import { FrameValues } from "../../src/studio/inspect/frame-values.ts";
import { inBrief, Listing } from "../../src/studio/inspect/listing.ts";
import { blocksIn } from "../../src/studio/markdown/blocks.ts";
import { answerOf, holding, openSession, probedBuild } from "../replay/open-session.ts";
import { FILES } from "./shipped.ts";

const CHAPTER = FILES["/system/docs/10-finding-a-bug.md"];
const PLATFORMER = FILES["/system/games/03-platformer.tw"];

const linesOf = (language) =>
  blocksIn(CHAPTER).flatMap((block) => (block.language === language ? block.code.trimEnd().split("\n") : []));
const numberOf = (line) => PLATFORMER.split("\n").findIndex((text) => text.includes(line)) + 1;

function listingAt(game, place) {
  const probed = probedBuild(game);
  const [inspected] = answerOf(game, (done) => game.view.inspect(probed, {}, done));
  const values = new FrameValues(probed, inspected);
  values.select(values.find(place));
  return new Listing(values, probed.entry);
}

function expectValues(listing, language) {
  for (const line of linesOf(language)) {
    const [number, text] = line.split("  ");
    const items = listing.itemsOn(Number(number)).filter((item) => typeof item !== "number");
    expect(items.map(({ label, value }) => `${label} = ${inBrief(value, 20)}`)).toContain(text);
  }
}

test("the watch, the click in State and the values lead to the planted line", () => {
  const [planted] = linesOf("planted");
  const original = planted.replace("math/ceil", "math/floor");
  const source = PLATFORMER.replace(original, planted);
  expect(CHAPTER).toContain(`On line ${numberOf(original)},`);

  const game = openSession(source, { files: FILES });
  const { questions } = game.session;
  game.host.frameLength = 1000 / 60;
  game.play(5);
  game.play(25, holding("ArrowRight"));
  game.pause();
  questions.setWatches(linesOf("watch"));
  game.seek(0);
  const [height, isInGround] = questions.watches;
  const [frame] = answerOf(game, (done) => questions.find(isInGround, 1, done));
  expect(height.samples.slice(frame - 1, frame + 1)).toEqual([11, 12]);

  game.seek(frame);
  const question = { path: ["game", "state", "hero", "y"], probed: probedBuild(game) };
  const [
    ,
    {
      builds: [write],
    },
  ] = answerOf(game, (done) => questions.findLastChange(question, done));
  expect([source.slice(write.span.start, write.span.end)]).toEqual(linesOf("selected"));
  expect(CHAPTER).toContain(`set it, on line ${write.span.line}:`);

  const listing = listingAt(game, write);
  const { point, ordinal } = listing.values.selectedCall;
  expect(CHAPTER).toContain(`call ${ordinal + 1} of ${listing.values.log.counts[point]}`);
  expectValues(listing, "values");
  for (const [text, value] of linesOf("parts").map((line) => line.split(/ {2,}/))) {
    const start = source.indexOf(text);
    expect(listing.readAt({ start, end: start + 1 }).readings[0].value).toBe(Number(value));
  }

  game.edit(PLATFORMER);
  expect([game.view.frame, Math.max(...height.samples)]).toEqual([frame, 11]);
  expectValues(listingAt(game, write), "mended");
}, 60_000);

test("each bug of the exercise has one place in the platformer", () => {
  const originals = Array.from(CHAPTER.matchAll(/^\| `(\(.*?)`/gm), ([, text]) => text);
  expect(originals.map((text) => PLATFORMER.split(text).length - 1)).toEqual([1, 1]);
});
