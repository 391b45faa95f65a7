// Where the touch pad puts keys, and how it reads a thumb and a phone's keyboard.

import { expect, test } from "bun:test";
import { directionsAt, labelOf, layOutPad, typingBetween } from "../../src/host/pad/layout.ts";

test.each([
  ["r ArrowLeft Space z a", "left:ArrowLeft", "z Space a r"],
  ["w a s d e", "up:w left:a right:d down:s", "e"],
  ["w a s d ArrowUp", "up:ArrowUp", "w a s d"],
  ["w s", "", "w s"],
])("the keys %s make the stick %p and the buttons %p", (keys, onStick, onButtons) => {
  const { stick, buttons } = layOutPad(keys.split(" "));
  expect([stick.map((pair) => pair.join(":")).join(" "), buttons.join(" ")]).toEqual([onStick, onButtons]);
});

test("the stick has eight equally wide directions, and none at its centre", () => {
  const names = ["right", "right down", "down", "left down", "left", "left up", "up", "right up"];
  for (const [index, name] of names.entries()) {
    for (const angle of [-22, 0, 22].map((degrees) => ((index * 45 + degrees) * Math.PI) / 180))
      expect(directionsAt(Math.cos(angle), Math.sin(angle)).join(" ")).toBe(name);
  }
  expect(directionsAt(0.05, -0.05)).toEqual([]);
});

test("a button is named after its key", () => {
  expect(["ArrowLeft", "z", "Space", "ß"].map(labelOf)).toEqual(["Left", "Z", "Space", "ß"]);
});

test("a word that the keyboard corrects is erased from where it differs, and typed again", () => {
  expect(typingBetween("teh🌱", "the ")).toEqual({ erased: 3, typed: "he " });
});
