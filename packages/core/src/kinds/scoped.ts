import { tryLaunch } from "../building/launch.js";
import { runCommits } from "../lifecycle/commit.js";
import { SCOPED } from "../specs/kind.js";
import type { ScopedSpecs } from "../types/index.js";
import { makerKind, specsOf } from "./maker.js";
import { checkLifetimes } from "./lifetimes.js";
import { giveScopeRules } from "./scope-rules.js";

/**
 * One object per field and scope; see `container.withScope`.
 *
 * @example ```@scoped(Session, (c) => [c.db, c.userId]) session!: Session;```
 */
export const scoped: ScopedSpecs = /* @__PURE__ */ specsOf(
  /* @__PURE__ */ makerKind("scoped", SCOPED, {
    check: checkLifetimes,
    commit: runCommits,
    prepare: giveScopeRules,
    tryLaunch,
  }),
);
