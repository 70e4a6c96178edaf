import { join } from "node:path";
import { specwire } from "../fixtures/command.js";

const TENANTS = join(__dirname, "../fixtures/tenants.ts");

test.concurrent.each([
  ["get", ["never"]],
  ["profile", ["--start", "never"]],
])("%s names the field whose promise can never settle", async (command, args) => {
  const { code, stderr } = await specwire([command, TENANTS, ...args]);
  expect(stderr).toMatch(/^never: waits for something that can never happen/);
  expect(code).toBe(2);
});
