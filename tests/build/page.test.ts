import { expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { parse as parseScript } from "acorn";
import { Window } from "happy-dom";
import { assemblePage } from "../../src/build/page.ts";
import { readSystemFiles } from "../../src/web/read-system-files.ts";

const AWKWARD = "</script></SCRIPT ><!-- <script> $& $' <!-- twig:script --> 🌱";
const TEXT = `${AWKWARD}\r\n\0\u2028`;
const PARTS = {
  template: "<html><head><!-- twig:head --></head><body><!-- twig:script --></body></html>",
  script: `[${JSON.stringify(AWKWARD)}, /^<!--$/u.test("<" + "!--"), /(?<!--)x/.test("--x")]`,
  style: 'a::after { content: "</style>$&" }',
  alsoAllowed: ["'unsafe-eval'"],
  system: {
    files: {
      [`/system/${AWKWARD}`]: TEXT,
      "/system/src/a.ts": TEXT.repeat(1000),
      "/system/src/b.ts": "",
      "/system/src/web/c.ts": "c",
      "/system/manual/d.md": TEXT,
    },
  },
};

function parse(html: string) {
  const { document } = new Window();
  document.write(html);
  return document;
}

const page = parse(assemblePage(PARTS));
const script = page.querySelector("script[type=module]")?.textContent ?? "";
const firstScript = page.querySelector("script")?.textContent ?? "";
const style = page.querySelector("style")?.textContent ?? "";

test("any text in the system files is read back as it was", () => {
  const { files } = readSystemFiles(page);
  expect({ files: { ...files } }).toEqual(PARTS.system);
});

test("the source takes less room in the page than its own length", () => {
  expect(assemblePage(PARTS).length).toBeLessThan(PARTS.system.files["/system/src/a.ts"].length / 10);
});

test("the script means the same with nothing left in it that HTML would read", () => {
  expect(script).not.toMatch(/<\/script|<!--/i);
  expect([...runInNewContext(script)]).toEqual([AWKWARD, true, false]);
});

test("the page is all Latin-1, with wider characters as escapes", () => {
  const html = assemblePage({ ...PARTS, style: 'a::after { content: "▸ 🌱" }' });
  expect(html).not.toMatch(/[\u0100-\uffff]/);
  expect(html).toContain(String.raw`content: "\25b8  \1f331 "`);
});

test("the style cannot end its element", () => {
  expect(style).toBe(String.raw`a::after { content: "<\/style>$&" }`);
});

test("the first script is ES5, and tells a browser that lacks DecompressionStream what the page needs", () => {
  expect(() => parseScript(firstScript, { ecmaVersion: 5 })).not.toThrow();
  const written: string[] = [];
  runInNewContext(firstScript, { window: {}, document: { write: (html: string) => written.push(html) } });
  expect(written.join("")).toContain("Safari 16.4, Chrome 111, Firefox 121");
});

test("the policy allows this script and this style, and no request", () => {
  const hash = (text: string) => `'sha256-${Bun.SHA256.hash(text, "base64")}'`;
  expect(page.querySelector("meta[http-equiv=Content-Security-Policy]")?.getAttribute("content")).toBe(
    `default-src 'none'; script-src ${hash(firstScript)} ${hash(script)} 'unsafe-eval'; style-src ${hash(style)}; ` +
      "img-src data:; base-uri 'none'; form-action 'none'",
  );
});

test("a template without a marker is refused, by the marker's name", () => {
  expect(() => assemblePage({ ...PARTS, template: "<!-- twig:head -->" })).toThrow("twig:script");
});

test("a page without system files says how to get them", () => {
  expect(() => readSystemFiles(parse("<p></p>"))).toThrow("npm run build");
});
