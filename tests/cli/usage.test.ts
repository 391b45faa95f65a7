import { expect, test } from "bun:test";
import { version } from "../../package.json";
import { scratchFolder } from "../build/scratch-folder.ts";
import { builtCommand, success } from "./command.ts";

const { twig } = builtCommand();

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
