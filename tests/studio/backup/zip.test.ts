import { expect, test } from "bun:test";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { openZip, writeZip } from "../../../src/studio/files/zip.ts";

/** The name that is read from a zip whose one member has these bytes for a name, and no UTF-8 flag. */
function nameFrom(stored: Buffer, options = {}) {
  const placeholder = "#".repeat(stored.length);
  const zip = Buffer.from(zipSync({ [placeholder]: new Uint8Array(1) }, options));
  stored.copy(zip, zip.indexOf("PK\x01\x02") + 46);
  return openZip(zip).members[0].name;
}

function unicodeField(stored: Buffer, name: string) {
  const field = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from(name)]);
  field.writeUInt32LE(crc32(stored), 1);
  return { extra: { 0x5455: Buffer.alloc(5), 0x7075: field } };
}

const bytes = (text: string) => Buffer.from(text, "latin1");

test.each([
  ["größe.tw", "gr\x94\xe1e.tw"],
  ["90° µ² π.tw", "90\xf8 \xe6\xfd \xe3.tw"],
  ["maßäöl.tw", "ma\xe1\x84\x94l.tw"],
])("%s is read from code page 437", (name, stored) => {
  expect(nameFrom(bytes(stored))).toBe(name);
});

test.each([0, 3])("UTF-8 without its flag is read as UTF-8, from system %d", (os) => {
  expect(nameFrom(Buffer.from("größe 草.tw"), { os })).toBe("größe 草.tw");
});

test("the Unicode name field wins, unless the member was renamed after it was written", () => {
  const stored = bytes("_____.tw");
  expect(nameFrom(stored, unicodeField(stored, "герой.tw"))).toBe("герой.tw");
  expect(nameFrom(bytes("hero.tw"), unicodeField(stored, "герой.tw"))).toBe("hero.tw");
});

test("a zip says that it is from Unix, with UTF-8 names and usual modes, as Info-ZIP needs", () => {
  const items = [
    { path: "/game/ö", text: null },
    { path: "/game/ö/größe.tw", text: "" },
  ];
  const zip = Buffer.from(writeZip("/game", items));
  const headers = [zip.indexOf("PK\x01\x02"), zip.lastIndexOf("PK\x01\x02")];
  expect(headers.map((at) => [zip[at + 5], zip.readUInt16LE(at + 8), zip.readUInt16LE(at + 40)])).toEqual([
    [3, 0x800, 0o040755],
    [3, 0x800, 0o100644],
  ]);
});

test("any name, text and comment come back as they were written", () => {
  const text = fc.string({ unit: "grapheme", size: "medium" });
  const law = fc.property(text, text, text, (name, content, comment) => {
    const zip = openZip(writeZip("/a", [{ path: `/a/x${name}`, text: content }], comment));
    const members = zip.members.map((member) => [
      member.name,
      Buffer.from(member.unpack(() => {})).toString(),
    ]);
    expect([members, zip.comment]).toEqual([[[`x${name}`, content]], comment]);
  });
  fc.assert(law, { seed: 1 });
});
