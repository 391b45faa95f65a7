// Ends the process with a sentence if Node is too old. The npm scripts and the twig command import it before all else.
// Plain Node. Tests: tests/cli/usage.test.ts

const [MAJOR, MINOR] = [20, 19];

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < MAJOR || (major === MAJOR && minor < MINOR)) {
  console.error(`Twig needs Node ${MAJOR}.${MINOR} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}
