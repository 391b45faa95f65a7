import { expect, test } from "bun:test";
import { openDialog } from "../../src/studio/widgets/dialog.ts";
import { click, find, useFreshPage } from "./page.ts";

useFreshPage();

test.each([
  ["its button", () => click("Close")],
  ["the browser", () => find<HTMLDialogElement>("dialog").close()],
  ["a press on its backdrop", () => find("dialog").dispatchEvent(new MouseEvent("mousedown"))],
])("a dialog closed by %s leaves the page, says so once, and gives the focus back", (_, close) => {
  const opener = document.body.appendChild(document.createElement("input"));
  const field = document.createElement("input");
  let closings = 0;
  opener.focus();
  openDialog({ title: "Ask", content: [field], onClose: () => closings++ });
  field.focus();
  close();
  expect([document.querySelector("dialog"), closings, document.activeElement === opener]).toEqual([
    null,
    1,
    true,
  ]);
});
