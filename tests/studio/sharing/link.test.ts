import { expect, test } from "bun:test";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { seededRandom } from "../../../src/runtime/random.ts";
import { LIMITS, type Link, type LinkedFile, readLink, writeLink } from "../../../src/studio/sharing/link.ts";
import { fingerprint } from "../../../src/text/hash.ts";
import SAMPLE from "../../compat/share-link-v1.json";

const problemOf = (result: object) => ("problem" in result ? result.problem : "none");
const program = (text: string) => [{ path: "a.tw", text }];

/** A link around any bytes, made as the manual says. */
function wrap(packed: Buffer) {
  const data = packed.toString("base64url");
  return `#share=1.${data}.${fingerprint(data).padStart(7, "0")}`;
}
const linkTo = (json: unknown) => wrap(deflateRawSync(JSON.stringify(json)));

function noise(length: number) {
  const random = seededRandom(1);
  return Array.from({ length }, () => String.fromCharCode(40 + Math.floor(random() * 50))).join("");
}

test("the frozen sample is read whole", () => {
  expect(readLink(SAMPLE.fragment)).toEqual(SAMPLE);
});

test("a new link is in the documented format", () => {
  const { fragment } = writeLink(SAMPLE.files) as Link;
  const packed = Buffer.from(fragment.split(".")[1], "base64url");
  expect(fragment).toBe(wrap(packed));
  expect(JSON.parse(inflateRawSync(packed).toString())).toEqual(
    SAMPLE.files.map(({ path, text }) => [path, text]),
  );
});

test("any name and any text survive", () => {
  const files = [...program("\ufeff\0\ud800 %20 #&\r"), { path: "__proto__/<b> é", text: "" }];
  const link = writeLink(files) as Link;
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
  ["a later version", "#share=2:anything", "newer Twig"],
  ["no version", "#share=hello", "damaged"],
  ["bytes that are not deflated", wrap(Buffer.from([255, 255])), "damaged"],
  ["text that is not JSON", wrap(deflateRawSync("[[")), "damaged"],
  ["no list", linkTo({}), "damaged"],
  ["no files", linkTo([]), "damaged"],
  ["no text", linkTo([["a.tw", 1]]), "damaged"],
  ["no program", linkTo([["a.md", ""]]), "damaged"],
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

test.each<[keyof typeof LIMITS, (amount: number) => LinkedFile[]]>([
  ["bytes", (amount) => program("x".repeat(amount - '[["a.tw",""]]'.length))],
  ["lines", (amount) => program("\n".repeat(amount - 1))],
  [
    "files and folders",
    (length) => Array.from({ length }, (_, index) => ({ path: `${index}.tw`, text: "" })),
  ],
])("a program at the limit of %s makes a link that opens, and one past it makes none", (measure, make) => {
  const link = writeLink(make(LIMITS[measure])) as Link;
  expect(readLink(link.fragment)).toEqual(link);
  expect(problemOf(writeLink(make(LIMITS[measure] + 1)))).toContain(measure);
});

test("a program that does not pack into a link makes none", () => {
  expect(problemOf(writeLink(program(noise(300_000))))).toContain("200,000 characters");
});
