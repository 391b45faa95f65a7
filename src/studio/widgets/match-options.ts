// The two checkboxes that narrow a search, for the Find bar and for Search in files.
// Tests: tests/studio/editor/help.test.ts, tests/studio/search.test.ts

import { element } from "./dom.ts";

export class MatchOptions {
  private readonly matchCase = element("input", { type: "checkbox" });
  private readonly wholeName = element("input", { type: "checkbox" });
  readonly labels = [
    element("label", {}, this.matchCase, "Match case"),
    element("label", {}, this.wholeName, "Whole name"),
  ];

  get chosen(): { matchCase: boolean; wholeName: boolean } {
    return { matchCase: this.matchCase.checked, wholeName: this.wholeName.checked };
  }
}
