import { join } from "node:path";
import { ACCEPTANCE } from "../../../dev/acceptance/src/processes.js";
import { ARGUMENTS } from "../../fixtures/arguments.js";
import { testMends } from "../../fixtures/mends.js";
import { NEST_ARGUMENTS, NEST_FILES } from "../../fixtures/nest-arguments.js";

describe("on TypeScript 6", () => testMends("typescript-6", ARGUMENTS));

describe("in a Nest module", () =>
  testMends("typescript", NEST_ARGUMENTS, {
    options: { experimentalDecorators: true },
    parent: join(ACCEPTANCE, "nest11"),
    files: NEST_FILES,
  }));
