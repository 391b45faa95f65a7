import { expect, test } from "bun:test";
import { engines, version } from "../../package.json";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, execute, success } from "./command.ts";

const { twig, script } = builtCommand();

/** Runs a.tw in a Node that `pretence` has changed first. */
function runPretending(pretence: string) {
  const folder = scratchFolder({ "pretend.cjs": pretence, "a.tw": '(print "größe ♥") (/ 1 "é")' });
  return execute(folder, "node", "--require", "./pretend.cjs", script, "run", "a.tw");
}

test("a Node that is older than package.json allows gets a sentence", () => {
  const floor = engines.node.replace(">=", "");
  const runIn = (node: string) =>
    runPretending(`Object.defineProperty(process.versions, "node", { value: "${node}" })`);
  for (const node of ["18.20.4", "20.18.3"]) {
    const stderr = `Twig needs Node ${floor} or later, and this is Node ${node}.\n`;
    expect(runIn(node)).toEqual({ status: 1, stdout: "", stderr });
  }
  for (const node of [`${floor}.0`, "22.0.0"]) expect(runIn(node).stdout).toBe("größe ♥\n");
});

test("a Windows console is given characters, since it would garble bytes", () => {
  const { stdout, stderr } = runPretending(`Object.defineProperty(process, "platform", { value: "win32" });
    require("tty").isatty = () => true;
    const fs = require("fs"), { writeSync } = fs;
    fs.writeSync = (to) => (writeSync(to, "garbled"), Infinity);`);
  expect([stdout, stderr]).toEqual(["größe ♥\n", expect.stringContaining('"é"')]);
});

test("--version prints the package's version", () => {
  expect(twig(scratchFolder(), "--version")).toEqual(success(`${version}\n`));
});

test.each(["new", "run", "test", "check", "fmt", "compile", "export", "studio"])(
  "--help lists %s, which has help of its own",
  (name) => {
    expect(twig(scratchFolder(), "--help")).toEqual(success(expect.stringContaining(`\ntwig ${name} `)));
    expect(twig(scratchFolder(), name, "--help")).toEqual(
      success(expect.stringContaining(`Usage: twig ${name} `)),
    );
  },
);

test("no command at all is wrong usage, and shows the help", () => {
  expect(twig(scratchFolder())).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("twig run"),
  });
});

test.each([
  ["chekc a.tw", "Did you mean twig check?"],
  ["a.tw", "Did you mean twig run a.tw?"],
  ["--fast", "unknown flag --fast"],
  ["run a.tw --frame 1", "unknown flag --frame (did you mean --frames?)"],
  ["run", "a file is needed"],
  ["new", "a folder is needed"],
  ["new b --template nope", "Choose empty, "],
  ["run a.tw a.tw", "unexpected argument"],
  ["run a.tw --seed", "--seed needs a value"],
  ["run a.tw --seed x", "--seed needs a whole number"],
  ["run a.tw --frames -1", "--frames needs a whole number"],
  ["run a.tw --max-steps 1.5", "--max-steps needs a whole number"],
  ["check a.tw --json=1", "--json takes no value"],
  ["compile a.tw", "-o is needed"],
  ["run a", "no such file (did you mean a.tw?)"],
  ["test a.tw b.tw", "cannot read b.tw: there is no such file"],
  ["run .", "it is a folder"],
])("twig %s is wrong usage, told in one line", (line, words) => {
  const result = twig(scratchFolder({ "a.tw": "(print 1)" }), ...line.split(" "));
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^twig: .*\n$/) });
  expect(result.stderr).toContain(words);
});
