// Finds the deflated texts that the build put in the page: the script's chunks, and the packs of system files.
// They are the lines of a `<template>`, which a browser reads sooner than a script. Tests: tests/build/page.test.ts

export const CHUNKS_ID = "twig-chunks";
export const PACKS_ID = "twig-system-packs";

/** Call it before the page is changed. It gives the function that unpacks the text with a given number. */
export function packedTexts(page: Document, id: string): (index: number) => string {
  const holder = page.querySelector<HTMLTemplateElement>(`template#${id}`);
  let lines: string[] | undefined;
  return (index) => {
    const { inflateText }: typeof import("./inflate-text.ts") = require("./inflate-text.ts");
    lines ??= holder?.content.textContent?.trim().split(/\s+/) ?? [];
    return inflateText(lines[index]);
  };
}
