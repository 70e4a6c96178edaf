import { ARGUMENTS } from "../../fixtures/arguments.js";
import { testMends } from "../../fixtures/mends.js";

describe("on TypeScript 5.9", () => testMends("typescript", ARGUMENTS));
