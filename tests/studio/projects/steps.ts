// Steps that the tests of projects, exports and links share.

import { spyOn } from "bun:test";
import { click, textsOf } from "../page.ts";

export const banner = () => textsOf(".banner").join("");

/** Opens a file by its address, whether or not its folder is unfolded. */
export function visit(path: string) {
  location.hash = `#open=${path}`;
  window.dispatchEvent(new Event("hashchange"));
}

/** Returns what `act` downloaded. */
export function downloadsOf(act: () => void) {
  const names = [];
  using address = spyOn(URL, "createObjectURL").mockReturnValue("#");
  using _ = spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(function () {
    names.push(this.download);
  });
  act();
  return address.mock.calls.map(([blob], index) => ({ name: names[index], blob }));
}

/** Chooses an item of the Project menu, and returns what it downloaded. */
export function choose(item: string) {
  return downloadsOf(() => {
    click("Project");
    [...document.querySelectorAll<HTMLElement>("[role=menuitem]")]
      .find(({ textContent }) => textContent === item)
      .click();
  });
}

/** Presses a button of the notice, and returns what it downloaded. */
export function accept(offer: string) {
  const buttons = [...document.querySelectorAll<HTMLElement>(".banner button")];
  return downloadsOf(() => buttons.find(({ textContent }) => textContent === offer).click());
}
