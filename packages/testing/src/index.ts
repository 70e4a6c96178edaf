export { checkConfig, unusedPerturbations } from "./checks.js";
export { testContainer } from "./test-container.js";
export { testUnit } from "./test-unit.js";
