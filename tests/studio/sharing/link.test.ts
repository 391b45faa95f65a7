import { expect, test } from "bun:test";
import fc from "fast-check";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { seededRandom } from "../../../src/runtime/random.ts";
import type { Link } from "../../../src/studio/model/link.ts";
import { LIMITS, readLink, writeLink } from "../../../src/studio/sharing/link.ts";
import { isShareLink } from "../../../src/studio/sharing/mail.ts";
import { fingerprint } from "../../../src/text/hash.ts";
import FIRST from "../../compat/share-link-v1.json";
import SECOND from "../../compat/share-link-v2.json";
import { law } from "../../laws/law.ts";

const SAMPLE = { ...FIRST, version: 1 };
const write = (files) => writeLink({ version: 1, files });
const problemOf = (result: object) => ("problem" in result ? result.problem : "none");
const program = (text: string) => [{ path: "a.tw", text }];

/** A link around any bytes, made as the manual says. */
function wrap(packed: Buffer, version = 1) {
  const data = packed.toString("base64url");
  return `#share=${version}.${data}.${fingerprint(data).padStart(7, "0")}`;
}
const linkTo = (json: unknown, version = 1) => wrap(deflateRawSync(JSON.stringify(json)), version);

function noise(length: number) {
  const random = seededRandom(1);
  return Array.from({ length }, () => String.fromCharCode(40 + Math.floor(random() * 50))).join("");
}

test.each([SAMPLE, SECOND])("the frozen sample of version $version is read whole", (sample) => {
  expect(readLink(sample.fragment)).toEqual(sample);
});

test.each([SAMPLE, SECOND])("a new link of version $version is in the documented format", (sample) => {
  const { fragment } = writeLink(sample) as Link;
  const packed = Buffer.from(fragment.split(".")[1], "base64url");
  expect(fragment).toBe(wrap(packed, sample.version));
  expect(JSON.parse(inflateRawSync(packed).toString())).toEqual(
    sample.files.map(({ path, text }) => [path, text]),
  );
});

test("any name and any text survive", () => {
  const files = [...program("\ufeff\0\ud800 %20 #&\r"), { path: "__proto__/<b> é", text: "" }];
  const link = write(files) as Link;
  expect(link.fragment).toMatch(/^#share=[\w.-]+[a-z\d]$/);
  expect(readLink(link.fragment)).toEqual(link);
});

test.each([
  `index.html${SAMPLE.fragment}`,
  `  Play <https://example.com/twig/?a=1${SAMPLE.fragment}>. Then tell me.\n`,
  SAMPLE.fragment.replace(/.{40}/g, "$&\r\n "),
  SAMPLE.fragment.replace(/.{40}/g, "$&%20"),
])("a link is found in %j", (pasted) => {
  expect(readLink(pasted)).toEqual(SAMPLE);
});

const hex = (character) => character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
const wrapped = (text, width, lineEnd) => text.replace(new RegExp(`.{${width}}`, "g"), `$&${lineEnd}`);
const MAIL = {
  quoted: (text, width) => `> ${wrapped(text, width, "\n> ")}`,
  quotedTwice: (text, width) => `>> ${wrapped(text, width, "\r\n>> ")}`,
  printable: (text, width) => wrapped(text.replaceAll("=", "=3D"), width, "=\r\n"),
  percent: (text) => text.replace("=", "%3D"),
  checked: (text) => `https://example.com/?url=${encodeURIComponent(text)}&data=05`,
  checkedTwice: (text) =>
    encodeURIComponent(encodeURIComponent(text).replace(/[._-]/g, (sign) => `%${hex(sign)}`)),
  html: (text, width) => wrapped(text, width, "<br>&gt;&nbsp;").replace("=", "&#61;"),
  invisible: (text, width) => wrapped(text, width, "\u200b"),
};
/** A text field drops line ends or makes spaces of them, and an address bar encodes them. */
const PASTES = [
  (text) => text,
  (text) => text.replace(/\r?\n/g, " "),
  (text) => text.replace(/[\r\n]/g, ""),
  encodeURI,
];

law(
  "a link opens after any mail program, and any way of pasting",
  1500,
  fc.tuple(
    fc.constantFrom(...Object.values(MAIL)),
    fc.integer({ min: 5, max: 78 }),
    fc.constantFrom(...PASTES),
  ),
  ([mail, width, paste]) =>
    void expect(readLink(paste(mail(`index.html${SECOND.fragment}`, width)))).toEqual(SECOND),
);

test("a link opens when it is both quoted and quoted-printable, with its dots encoded", () => {
  const quoted = MAIL.quoted(`index.html${SAMPLE.fragment}`, 70)
    .replaceAll("=", "=3D")
    .replaceAll(".", "=2E");
  expect(readLink(wrapped(quoted, 40, "=\n"))).toEqual(SAMPLE);
});

test("an address is known for a link when its = is encoded", () => {
  expect(["#share%3D1.", "#share=3D1.", "#shared", "#open=/a#share=1."].map(isShareLink)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a link that is cut off anywhere says so", () => {
  for (let end = "#share=".length; end < SAMPLE.fragment.length; end++)
    expect(problemOf(readLink(SAMPLE.fragment.slice(0, end)))).toContain("cut off");
});

test("a link with any one character changed or dropped is refused", () => {
  const { fragment } = SAMPLE;
  for (let at = "#share=1".length; at < fragment.length; at++) {
    for (const wrong of ["", fragment[at] === "x" ? "y" : "x", "%"])
      expect(problemOf(readLink(fragment.slice(0, at) + wrong + fragment.slice(at + 1)))).toMatch(
        /damaged|cut off/,
      );
  }
});

test.each([
  ["no link", "hello", "not a share link"],
  ["a later version", "#share=3:anything", "newer Twig"],
  ["no version", "#share=hello", "damaged"],
  ["bytes that are not deflated", wrap(Buffer.from([255, 255])), "damaged"],
  ["text that is not JSON", wrap(deflateRawSync("[[")), "damaged"],
  ["no list", linkTo({}), "damaged"],
  ["no files", linkTo([]), "damaged"],
  ["no text", linkTo([["a.tw", 1]]), "damaged"],
  ["no program", linkTo([["a.md", ""]]), "damaged"],
  [
    "a folder in version 1",
    linkTo([
      ["a.tw", ""],
      ["b", null],
    ]),
    "damaged",
  ],
  ["a folder to open", linkTo([["b", null]], 2), "damaged"],
  ["a path that climbs out", linkTo([["../workspace/main.tw", ""]]), "damaged"],
  ["an absolute path", linkTo([["/workspace/main.tw", ""]]), "damaged"],
  ["one path twice", linkTo(["a.tw", "a.tw"].map((path) => [path, ""])), "damaged"],
  ["a file inside a file", linkTo(["a.tw", "a.tw-2", "a.tw/b"].map((path) => [path, ""])), "damaged"],
  ["too many characters", `#share=1.${"A".repeat(3_000_000)}`, "200,000 characters"],
  ["a bomb", wrap(deflateRawSync(Buffer.alloc(100_000_000))), "500,000 bytes"],
  ["too many lines", linkTo([["a.tw", "\r".repeat(20_000)]]), "20,000 lines"],
  ["too many folders", linkTo([[`${"a/".repeat(500)}a.tw`, ""]]), "500 files and folders"],
])("a link with %s is refused", (_, link, problem) => {
  expect(problemOf(readLink(link))).toContain(problem);
});

test.each<[keyof typeof LIMITS, (amount: number) => object[]]>([
  ["bytes", (amount) => program("x".repeat(amount - '[["a.tw",""]]'.length))],
  ["lines", (amount) => program("\n".repeat(amount - 1))],
  [
    "files and folders",
    (length) => Array.from({ length }, (_, index) => ({ path: `${index}.tw`, text: "" })),
  ],
])("a program at the limit of %s makes a link that opens, and one past it makes none", (measure, make) => {
  const link = write(make(LIMITS[measure])) as Link;
  expect(readLink(link.fragment)).toEqual(link);
  expect(problemOf(write(make(LIMITS[measure] + 1)))).toContain(measure);
});

test("a program that does not pack into a link makes none", () => {
  expect(problemOf(write(program(noise(300_000))))).toContain("200,000 characters");
});
