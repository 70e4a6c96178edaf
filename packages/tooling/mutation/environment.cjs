/* global require, module */
/* eslint-disable @typescript-eslint/no-require-imports -- Stryker loads this file with require */
// One failure is enough to catch a mutant, but Jest's own `bail` stops only between files.
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  #hasFailed = false;

  handleTestEvent({ name, test }) {
    if (name === "test_fn_failure") this.#hasFailed = true;
    if (name === "test_start" && this.#hasFailed) test.mode = "skip";
  }
};
