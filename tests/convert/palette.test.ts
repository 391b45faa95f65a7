import { expect, test } from "bun:test";
import { convert, valueOf } from "./convert.ts";

const GIMP = "GIMP Palette\nName: Two\nColumns: 4\n#\n255 136   0\tCafé (dark)\n  0   0  17\tUntitled\n";

test.each([
  ["p.hex", "ff8800\n000011\n"],
  ["p.HEX", "\ufeffFF8800\r\n\r\n 000011 "],
  ["p.hex", "; mine\n# two colours\n#f80 // orange\r0x000011 ; dark"],
  ["p.hex", '"#ff8800", "#000011"'],
  ["p.hex", Buffer.from("\ufeffff8800\n000011", "utf16le")],
  ["p.gpl", GIMP],
  ["p.gpl", Buffer.from(GIMP.replaceAll("\n", "\r\n"), "latin1")],
  ["p.gpl", "GIMP Palette\n255\t136\t0\n0 0 17 12 monkeys"],
])("%s is read as people save it (%#)", (name, content) => {
  expect(valueOf(convert({ [name]: content }), "p")).toEqual({ a: "#ff8800", b: "#000011" });
});

test("alpha and repeated colours are kept, and names become comments", () => {
  expect(valueOf(convert({ "p.hex": "01020380\n01020380" }), "p")).toEqual({
    a: "#01020380",
    b: "#01020380",
  });
  expect(convert({ "p.gpl": "GIMP Palette\nChannels: RGBA\n1 2 3 0 Clear" }).text).toEndWith(
    '(let p (rec/new\n  "a" "#01020300")) ; Clear\n',
  );
});

test.each([
  ["p.hex", "ff8800\nff88", 'line 2 should be a colour such as ff8800, but is "ff88"'],
  ["p.hex", "\n", "it has no colours"],
  ["p.hex", "fff ".repeat(10_001), "it is over the limit of 10,000 colours"],
  ["p.gpl", "1 2 3", 'it does not start with the line "GIMP Palette"'],
  ["p.gpl", "GIMP Palette\n1 2 256", 'line 2 should be a colour such as 255 136 0, but is "1 2 256"'],
])("%s is refused (%#)", (name, text, problem) => expect(convert({ [name]: text }).problem).toBe(problem));
