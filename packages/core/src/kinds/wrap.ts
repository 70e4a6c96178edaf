import type { Frame } from "../building/frame.js";
import type { Problem } from "../errors.js";
import { NEEDS_ANY_SCOPE, outlives, type Analysis, type CheckHooks } from "../graph/analysis.js";
import type { Graph } from "../graph/graph.js";
import { Node } from "../graph/node.js";
import { isTransient } from "../graph/origins.js";
import { isInside, scopeFor, type Store } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import { trace } from "../selectors/trace.js";
import { INHERITED, SCOPED } from "../specs/kind.js";
import { Recipe, warnOfSpecOptions, type RecipeOptions, type Selector } from "../specs/recipe.js";
import { invoke, refuseTarget } from "../specs/targets.js";
import { toSpec } from "../specs/to-spec.js";
import type { WrapHelper } from "../types/index.js";
import type { KindDefinition } from "./definition.js";
import { lifetimeProblem } from "./lifetimes.js";
import { refuseDisposingPrototype } from "./maker.js";

/** A wrapper's deps: what it wraps, and for `wrap.from` the list that its selector gives. */
const hasDependencies = ({ deps }: Node): boolean => deps.length > 1;

/** Refuses a wrapper that must be cached as long as its field, and takes a field that ends sooner. */
function refuseCaptors(graph: Graph, { flags }: Analysis): Problem[] {
  const problems: Problem[] = [];
  for (const id of graph.reach(graph.overrides.keys(), ({ deps }) => deps)) {
    const wrapper = graph.node(id);
    if (wrapper.kind !== WRAP || !hasDependencies(wrapper)) continue;
    const [old, dependencies] = wrapper.deps;
    const origins = [
      ...graph.reach([old], ({ kind, life, deps, needs }) =>
        life !== INHERITED ? NONE : kind === WRAP ? needs : deps,
      ),
    ];
    // Replacing a forward's target, as with a fake, does not make the wrapper round the forward an error.
    if (origins.some((at) => graph.overrides.has(at))) continue;
    const lasting = origins.map((at) => graph.node(at)).filter(({ life }) => life !== INHERITED);
    if (lasting.length && lasting.every((node) => flags[dependencies] & outlives(node))) {
      const shortest = lasting.find(({ life }) => life === SCOPED) ?? lasting[0];
      problems.push(lifetimeProblem(graph, flags, id, shortest));
    }
  }
  return problems;
}

/** The list that the selector of `wrap.from` gives. */
const DEPENDENCIES: KindDefinition = {
  name: "wrap.from",
  life: INHERITED,
  checks: NEEDS_ANY_SCOPE,
  check: refuseCaptors,
  make(frame) {
    // It lives as long as the wrapper, so a prototype in it does not have the wrapper made at each use.
    frame.holder = frame.parent?.holder;
    return frame.args;
  },
};

/** Where a wrapper is cached: with what it wraps, or in a scope further in if its dependencies need one. */
function holderFor({ store, node, holder }: Frame): Store | undefined {
  store.root.graph.reach(
    [node.deps[1]],
    ({ kind, life, scope, deps }: Node & { kind: CheckHooks }) => {
      if (life === SCOPED) {
        const needed = scopeFor(store, scope);
        if (holder && (!needed || isInside(needed, holder))) holder = needed;
      }
      return life <= SCOPED || (kind.stops ?? 0) & NEEDS_ANY_SCOPE ? NONE : deps;
    },
  );
  return holder;
}

const WRAP: KindDefinition = {
  name: "wrap",
  life: INHERITED,
  makes: true,
  passes: "wrapped",
  decorate(recipe, old, linker) {
    const { graph } = linker;
    const { field } = old;
    if (typeof recipe.target !== "function") refuseTarget(recipe.target, "a function");
    warnOfSpecOptions(recipe, field.address);
    const id = graph.add(old);
    if (recipe.options.dispose && isTransient(graph, id)) refuseDisposingPrototype();
    const node = new Node(WRAP, field, recipe, recipe.target).takes([id]);
    node.slot = graph.slotCount++;
    if (recipe.args) {
      const call = trace(new Recipe(DEPENDENCIES, undefined, recipe.args), { isBesideDraft: true });
      node.deps = [id, graph.add(linker.field(call, field))];
    }
    return node;
  },
  // The old value has shown how long the wrapper lives. Its dependencies are built for that store,
  // so that the wrapper of a singleton holds nothing of the request that happened to ask first.
  choose(frame) {
    if (!hasDependencies(frame.node)) return undefined;
    const holder = (frame.holder = holderFor(frame));
    if (holder) {
      frame.store = holder;
      frame.isLongLived = !holder.parent || holder.name !== undefined;
    }
    return [frame.node.deps[1]];
  },
  make(frame) {
    const [old, dependencies = []] = frame.values as [unknown, unknown[]?]; // as `decorate` linked it
    return invoke(frame.node.target, false, (frame.args = [old, ...dependencies]));
  },
  // It is a perturbation, so it stays as it is, and so does what it wraps.
  isMocked: () => true,
};

const wrapSpecs = (): WrapHelper =>
  Object.assign(
    <T, C>(decorate: unknown, options?: RecipeOptions | number) =>
      toSpec<T, C>(
        new Recipe(WRAP, decorate, undefined, typeof options === "object" ? options : undefined),
      ),
    {
      from: <T, C>(args: Selector, decorate: unknown, options?: RecipeOptions) =>
        toSpec<T, C>(new Recipe(WRAP, decorate, args, options)),
    },
  );

/**
 * A perturbation that decorates what the field would have given, keeping its lifetime. The old object
 * is disposed as before; `dispose` is for a wrapper that needs disposal of its own.
 *
 * @example config.mailer = wrap((mailer) => new LoggingMailer(mailer));
 */
export const wrap: WrapHelper = /* @__PURE__ */ wrapSpecs();
