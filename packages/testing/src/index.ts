export { checkConfig, unusedPerturbations } from "./checks.js";
export { fake } from "./fake.js";
export type { Mocks } from "./mock-types.js";
export { testContainer } from "./test-container.js";
export { testUnit, type Unit } from "./test-unit.js";
