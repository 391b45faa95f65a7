// The bytes of a WAV file. e2e/design/tunes.spec.ts listens to what is rendered into one.

import { expect, test } from "bun:test";
import { encodeWav } from "../../src/host/sound/wav.ts";

test("a WAV is a header and then 16-bit samples, which are clipped and never wrap round", () => {
  const hex = Buffer.from(encodeWav(Float32Array.of(0, 0.5, 2, -2), 8000)).toString("hex");
  const header = "52494646 2c000000 57415645 666d7420 10000000 0100 0100 401f0000 803e0000 0200 1000";
  expect(hex).toBe(`${header} 64617461 08000000 0000 0040 ff7f 0180`.replaceAll(" ", ""));
});
