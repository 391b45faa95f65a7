// Whatever is done to a file, converting it gives a refusal or Twig that runs. It never throws.

import { expect, test } from "bun:test";
import { crc32, gzipSync } from "node:zlib";
import fc from "fast-check";
import { convert, valueOf } from "../convert/convert.ts";
import { bytesOfCells, csvLayer, SHEET_PNG, tmj, tmx } from "../convert/make-map.ts";
import { chunk, grid, makePng } from "../convert/make-png.ts";

const RUNS = { seed: 16, numRuns: 300 };
const ODD = [
  "",
  "0",
  "-1",
  "1.5",
  "1e308",
  "99999",
  "4294967295",
  "null",
  "[]",
  "{}",
  '"',
  "true",
  "list",
  "__proto__",
  "\n)",
];
const OBJECT = { id: 1, gid: 2, x: 1, y: 2, rotation: 9, properties: [{ name: "a", type: "int", value: 1 }] };
const TEXTS = {
  "a.tmx": tmx(`<group offsetx="1">${csvLayer("a", [1, 2])}</group>
    <layer name="b"><data encoding="base64" compression="gzip">${gzipSync(bytesOfCells([3, 4])).toString("base64")}</data></layer>
    <objectgroup name="c"><object id="1" x="1" y="1"><polygon points="0,0 1,1"/>
    <properties><property name="n" type="float" value="1"/></properties></object></objectgroup>`),
  "a.tmj": tmj([
    { type: "tilelayer", name: "a", data: [1, 2] },
    { type: "objectgroup", name: "b", objects: [OBJECT] },
  ]),
  "a.gpl": "GIMP Palette\nName: a\n# b\n1 2 3 one\n4 5 6 two\n",
  "a.hex": "ff0000\n#00ff00 ; green\n",
};

function expectRefusalOrTwig(files) {
  const conversion = convert(files);
  if (conversion.problem) expect(conversion.problem).not.toMatch(/undefined|\[object/);
  else expect(valueOf(conversion, "1")).toBe(1);
}

test.each(Object.keys(TEXTS))("%s, with words replaced", (name) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ODD)), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(edits, (chosen) => {
      const pieces = TEXTS[name].split(/([\w.]+)/);
      for (const [place, word] of chosen) pieces[(place % (pieces.length - 1)) | 1] = word;
      expectRefusalOrTwig({ [name]: pieces.join(""), "land.png": SHEET_PNG });
    }),
    RUNS,
  );
});

test("a PNG, with bytes replaced and its checksums mended", () => {
  const extra = [chunk("PLTE", grid(12, 1, (at) => at)[0]), chunk("tRNS", [0, 9])];
  const good = makePng({
    rows: grid(5, 5, (x, y) => [(x + y) % 4]),
    type: 3,
    depth: 2,
    interlaced: true,
    extra,
  });
  const edits = fc.array(fc.tuple(fc.nat(good.length - 1), fc.oneof(fc.nat(8), fc.nat(255))), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(edits, (chosen) => {
      const png = Buffer.from(good);
      for (const [at, byte] of chosen) png[at] = byte;
      for (let at = 8, end; at < good.length; at = end + 4) {
        end = at + 8 + good.readUInt32BE(at);
        png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
      }
      expectRefusalOrTwig({ "a.png": png });
    }),
    RUNS,
  );
});
