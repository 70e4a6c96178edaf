import type { Frame } from "../building/frame.js";
import type { LaunchHooks } from "../building/launch.js";
import type { CheckHooks } from "../graph/analysis.js";
import type { BuildHooks, Node } from "../graph/node.js";
import type { ScopeHooks } from "../lifecycle/store.js";
import type { LinkHooks } from "../planning/link.js";
import type { TreeHooks } from "../planning/tree.js";
import type { SelectorHooks } from "../selectors/refs.js";
import type { Kind } from "../specs/kind.js";

/** For `testUnit`. */
export interface TestHooks extends Kind {
  isMocked?(node: Node, isField: boolean): boolean;
}

/** A kind with the hooks of every feature. All hooks are optional, so any kind may be read as this. */
export interface KindDefinition
  extends
    SelectorHooks,
    TreeHooks,
    LinkHooks,
    CheckHooks,
    BuildHooks<Frame>,
    LaunchHooks,
    ScopeHooks,
    TestHooks {}
