export { bootstrap } from "./bootstrap.js";
export { explainInputs, type ExplainedInput } from "./explain-inputs.js";
export { readInputs } from "./read-inputs.js";
export type { SettingsOptions } from "./read-settings.js";
export { reloadInputs } from "./reload-inputs.js";
