import { cpSync } from "node:fs";
import { join } from "node:path";
import { node, ROOT, scratchFolder } from "../../acceptance/src/processes.js";
import { COMPILERS } from "../../acceptance/src/type-checking.js";

export const DATABASES = join(__dirname, "..");

/** Some programs beside a copy of the package, which so finds the libraries that `folder` has installed. */
export async function project(folder, programs, files = {}) {
  const cwd = scratchFolder({ ...files, "package.json": { type: "module" } }, folder);
  cpSync(join(DATABASES, programs), cwd, { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(ROOT, part), join(cwd, "node_modules/specwire", part), { recursive: true });
  await generatePrismaClient(folder, cwd);
  return cwd;
}

async function generatePrismaClient(folder, cwd) {
  cpSync(join(DATABASES, "suite/schema.prisma"), join(cwd, "schema.prisma"));
  // Generating a client needs no schema engine. Naming a stand-in keeps Prisma from downloading one.
  await node([join(folder, "node_modules/prisma/build/index.js"), "generate"], {
    cwd,
    env: { PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false", CHECKPOINT_DISABLE: "1" },
  });
  const flags = ["--ignoreConfig", "--noCheck", "--module", "nodenext", "--target", "es2022"];
  await node([COMPILERS["7.1"], ...flags, "generated/client.ts"], { cwd });
}
