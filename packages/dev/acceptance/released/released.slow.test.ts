import { join } from "node:path";
import { node, run } from "../src/processes.js";

const RUN = join(__dirname, "run.mjs");

test.each(["0.1", "0.2", "0.3"])(
  "the tests and type fixtures of %s pass, but for the listed exceptions",
  async (version) => {
    const { code, stdout, stderr } = await run(process.execPath, [RUN, version]);
    if (code !== 0) throw new Error(stdout + stderr);
    expect(stdout).toMatch(/ [1-9]\d* type fixtures; [1-9]\d* tests passed, .* 0 unexpected/);
  },
  1_800_000,
);

test("an unlisted failure, a needless exception and one without a reason are each a problem", async () => {
  const program = `
    import { problemsOf } from "./verdict.mjs";
    const inside = { reason: "a test of the inside", why: "It reads a cache." };
    const problems = problemsOf(
      ["listed", "case 1", "case 2", "unlisted", "vague"].map((test) => ({ file: "a", test })),
      [
        { file: "a", tests: ["listed", /^case/, "mended"], ...inside },
        { file: "b", tests: ["unlisted"], ...inside },
        { file: "a", tests: ["vague"], reason: "rare", why: "Few do this." },
      ],
    );
    console.log(problems.map(({ file, test }) => file + " " + test).join());`;
  expect(await node(["--input-type=module", "-e", program], { cwd: __dirname })).toBe(
    "a unlisted,a mended,b unlisted,a vague\n",
  );
});
