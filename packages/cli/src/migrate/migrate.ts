import { diffOf } from "../edit/change.js";
import { formatted } from "../edit/prettier.js";
import { Progress } from "../edit/progress.js";
import { writeAll } from "../edit/write.js";
import { print, UsageError } from "../terminal.js";
import { INVERSIFY } from "./containers/inversify.js";
import { TSYRINGE } from "./containers/tsyringe.js";
import { containerWiring } from "./containers/wiring.js";
import { nestWiring } from "./nest/wiring.js";
import { planFor, type Plan } from "./plan.js";
import { reportOf } from "./report.js";
import { openProject } from "./source/project.js";
import { refuseUncommitted } from "./uncommitted.js";

export interface MigrateFlags {
  readonly write?: boolean;
  readonly only?: readonly string[];
  readonly force?: boolean;
  readonly tsconfig?: string;
}

export function planMigration(folder: string, flags: MigrateFlags, progress: Progress): Plan {
  progress.step("Reading the project");
  const project = openProject(folder, flags.tsconfig);
  progress.step("Reading the wiring");
  const dialects = flags.only ? [] : [TSYRINGE, INVERSIFY];
  const wirings = [
    nestWiring(project, flags.only),
    ...dialects.map((dialect) => containerWiring(project, dialect)),
  ].filter((wiring) => !!wiring);
  if (!wirings.length)
    throw new UsageError(
      `${folder} has no module of Nest, and no binding of tsyringe or Inversify. Are the project's packages installed?`,
    );
  return planFor(project, wirings, progress);
}

export async function migrate(folder: string, flags: MigrateFlags): Promise<void> {
  const progress = new Progress();
  let plan: Plan;
  try {
    plan = planMigration(folder, flags, progress);
    progress.step("Formatting");
    plan = { ...plan, changes: await formatted(plan.changes) };
  } finally {
    progress.clear();
  }
  if (flags.write && !flags.force) refuseUncommitted(folder, plan.changes);
  if (flags.write) writeAll(plan.changes);
  else if (plan.changes.length) print(diffOf(plan.changes));
  // Beside a diff it goes to standard error, so that the diff can be piped to a file.
  (flags.write ? print : console.error)(reportOf(plan, !!flags.write));
}
