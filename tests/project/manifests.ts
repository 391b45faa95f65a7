// The text of a twig.json, for tests that need a project.

import { writeManifest } from "../../src/project/manifest.ts";

export function manifest(fields = {}) {
  return writeManifest({ name: "Ember Keep", id: "k3f9x2m7q1", entry: "main.tw", ...fields });
}
