import { expect, test } from "bun:test";
import { createHash } from "node:crypto";
import fc from "fast-check";
import { inflateRawSync } from "node:zlib";
import { fromBase85, toBase85 } from "../../src/export/base85.ts";
import { deflate } from "../../src/export/deflate.ts";
import { exportGame } from "../../src/export/export-game.ts";
import { unpackProgram } from "../../src/export/game.ts";
import { compileFromVfs } from "../../src/lang/compiler.ts";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";
import { finish } from "../../src/lang/steps.ts";
import { playLive } from "../../src/runner/play-live.ts";
import { travellingFiles } from "../../src/project/travel.ts";
import { ProgramWorkspace } from "../../src/project/workspace.ts";
import { GameFiles } from "../../src/web/player/game-files.ts";
import RELEASED from "../compat/game-v0.1.json";
import { manifest } from "../project/manifests.ts";
import { FakeHost } from "../support/fake-host.ts";
import { MemoryStorage } from "../vfs/memory-storage.ts";
import { gameIn, heldIn, useBarePlayer } from "./exported.ts";

useBarePlayer();

function exported(files: Record<string, string>) {
  const host = new FakeHost({ files });
  const entry = `/workspace/${Object.keys(files)[0]}`;
  const { program } = compileFromVfs(entry, host);
  const workspace = new ProgramWorkspace(host, entry);
  const html = finish(
    exportGame(
      program,
      travellingFiles(workspace, program.sources).data,
      workspace.project?.manifest ?? null,
    ),
  );
  return { html, game: gameIn(html) };
}

/** What the exported game prints and reports, on a host that has only the files that it carries. */
function play(files: Record<string, string>) {
  const { game } = exported(files);
  const host = new FakeHost({ files: Object.fromEntries(game.files) });
  let hasEnded = false;
  playLive(unpackProgram(game.program, game.run), host, {
    onDiagnostic: (diagnostic) => host.print(renderDiagnostic(diagnostic, { sources: new Map() })),
    onEnd: () => (hasEnded = true),
  });
  host.runUntil(() => hasEnded);
  return host.output;
}

test("any text survives in source and in a carried file", () => {
  const text = "</script><!-- $& <!-- twig:game --> 🌱\n   indented\u2028   too";
  const files = {
    "a.tw": `(print "${text}") (print (fs/read-text "b.txt"))`,
    "b.txt": `${text}\r\n\0\ud800`,
  };
  expect(play(files)).toEqual([text, files["b.txt"]]);
});

test("the title is the file's name, as text", () => {
  expect(exported({ "<b>$&amp;.tw": "1" }).html).toStartWith("<title>&lt;b>$&amp;amp;.tw</title>");
});

test("a project's page has its name as the title, and its id", () => {
  const { html, game } = exported({
    "main.tw": "1",
    "twig.json": manifest({ name: "A </title>", was: "/workspace/a.tw" }),
  });
  expect(html).toStartWith("<title>A &lt;/title></title>");
  expect(game.project).toEqual({ id: "k3f9x2m7q1", was: "/workspace/a.tw" });
});

test.each([{}, { "twig.json": manifest({ entry: "games/count.tw", was: RELEASED.entry }) }])(
  "what a page of release 0.1 saved is found by a new export of its source, at any address",
  (more) => {
    const { game } = exported({ ...RELEASED.files, ...more });
    const files = new GameFiles(game, new MemoryStorage(RELEASED.storage), "/new.html");
    expect(files.readText("/workspace/visits.txt")).toBe("2");
  },
);

test("an error names its place and its callers, in included files too", () => {
  const [report] = play({
    "a.tw": '(include "b.tw")\n(print (f 1))',
    "b.tw": '\n\n(let f (fn (n) (+ n "x")))',
  });
  expect(report).toMatch(/^\/workspace\/b\.tw:3:16: runtime error: .*\+[^]*\(\/workspace\/a\.tw:2:8\)/);
});

test("functions print by their names, and the source can still not be written", () => {
  const source = '(let my-step (fn () 1)) (print my-step (fs/write-text (str "a" ".tw") ""))';
  expect(play({ "a.tw": source })).toEqual([expect.stringMatching(/my-step.* nil$/)]);
});

test("comments stay behind", () => {
  expect(heldIn(exported({ "a.tw": "; a private remark\n1" }).html, "game")).not.toContain("private");
});

test("the same source gives the same page, and other source another fingerprint", () => {
  expect(exported({ "a.tw": "1" }).html).toBe(exported({ "a.tw": "1" }).html);
  expect(exported({ "a.tw": "1" }).game.fingerprint).not.toBe(exported({ "a.tw": "2" }).game.fingerprint);
});

test.each([0, 100_000, 100_001, 131_072, 400_000])(
  "%d bytes inflate to themselves, and take steps if they are many",
  (length) => {
    const bytes = Buffer.from(Uint8Array.from({ length }, (_, index) => (index * index) % 251));
    expect(inflateRawSync(finish(deflate(bytes))).equals(bytes)).toBe(true);
    expect(deflate(bytes).next().done).toBe(length <= 100_000);
  },
);

test("the page has the hash of the game's script, however long that is", () => {
  const { html } = exported({ "a.tw": '(fs/read-text "b.txt")', "b.txt": "🌱\r\n".repeat(50_000) });
  expect(html).toContain(createHash("sha256").update(heldIn(html, "game")).digest("base64"));
});

test("the game says which keys it needs, and whether it has a hud and sound", () => {
  const { game } = exported({ "a.tw": '(gfx/hud (str (input/key-down? "r")))' });
  expect([game.controls.keys, game.uses]).toEqual([["r"], { hud: true, sound: false }]);
  expect(exported({ "a.tw": "(sound/noise 100)" }).game.uses).toEqual({ hud: false, sound: true });
});

test("any bytes come back from Base85, which never has a <, > or &", () => {
  const anyBytes = fc.oneof(fc.uint8Array(), fc.uint8Array({ min: 254 }));
  fc.assert(
    fc.property(anyBytes, (bytes) => {
      expect(fromBase85(toBase85(bytes))).toEqual(bytes);
      expect(toBase85(bytes)).toMatch(/^[(-;=?-~]*$/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
