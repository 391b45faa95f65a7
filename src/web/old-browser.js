// The first script of the studio and of an exported game. In a browser that is too old, it shows a sentence in place of the page.
// It is ES5 and is not bundled, so that any browser can read it. Tests: tests/build/page.test.ts, e2e/export/hosts.spec.ts

// Safari 16.4 added the first of these, Chrome 111 the third and Firefox 121 the last.
if (!(
  window.DecompressionStream &&
  "toSorted" in [] &&
  CSS.supports("color", "color-mix(in srgb, red, red)") &&
  CSS.supports("selector(:has(a))")
)) {
  document.write("<p>This browser is too old. ");
  document.write("This page needs Safari 16.4, Chrome 111, Firefox 121 or later.");
  // The rest of the page falls inside this template, where no script runs.
  document.write("</p><template hidden>");
}
