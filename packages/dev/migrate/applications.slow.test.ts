// Each application's own tests run before and after the move.
import { specwire } from "../../cli/fixtures/command.js";
import {
  application,
  filesIn,
  migrate,
  projectOf,
  testsPassedIn,
  useInversify6,
} from "./fixtures/project.js";

test.each([
  ["nest", "a Nest application"],
  ["tsyringe", "an application on tsyringe's global container"],
  ["tsyringe-plugins", "an application with tsyringe's child containers"],
  ["inversify", "an application on Inversify 8"],
  ["inversify-6", "an application on Inversify 6 that can move only in part"],
])(
  "%s: %s compiles, checks, and passes the same tests after the move",
  async (name) => {
    const original = application(name);
    const cwd = projectOf(original);
    if (name === "inversify-6") useInversify6(cwd);
    const passed = await testsPassedIn(cwd, "--noCheck");
    expect(passed.length).toBeGreaterThan(1);

    const { code, stdout: report } = await migrate(cwd, "--write");
    expect(code).toBe(0);
    const moved = filesIn(cwd);
    expect(moved["test/run.ts"]).toBe(original["test/run.ts"]);
    expect(await testsPassedIn(cwd)).toEqual(passed);

    const [command] = /(?<=npx specwire )check .*/.exec(report);
    const checked = await specwire([...command.split(" "), "--strict"], { cwd });
    expect([checked.stderr, checked.code]).toEqual(["", 0]);

    const changed = Object.keys({ ...original, ...moved })
      .filter((path) => moved[path] !== original[path])
      .map((path) => `// ${path}\n${moved[path] ?? "(deleted)\n"}`);
    expect([report, ...changed].join("\n")).toMatchSnapshot();
  },
  600_000,
);
