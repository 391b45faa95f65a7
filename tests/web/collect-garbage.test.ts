import { expect, mock, test } from "bun:test";
import { collectGarbage } from "../../src/web/collect-garbage.ts";

test.each([
  ["Google Inc.", 1],
  ["Apple Computer, Inc.", 0],
  ["", 0],
])("a browser by %p is asked for %d buffers, and may refuse", (vendor, count) => {
  const Refusing = mock(() => {
    throw new RangeError("Array buffer allocation failed");
  });
  collectGarbage({ vendor }, Refusing);
  expect(Refusing).toHaveBeenCalledTimes(count);
});

test("the buffer is given back at once", () => {
  const buffer = new ArrayBuffer(8);
  collectGarbage(
    { vendor: "Google Inc." },
    mock(() => buffer),
  );
  expect(buffer.byteLength).toBe(0);
});
