export { bootstrap } from "./bootstrap.js";
export { readInputs } from "./read-inputs.js";
