// What the page tells that the public graph does not hold.
import {
  CONSTANT,
  INHERITED,
  isTransient,
  SINGLETON,
  standingsIn,
  type ConfigState,
  type Node,
} from "../../../core/src/internal.js";
import type { Graph, GraphConfig, GraphEdge, GraphNode } from "../../../inspect/src/graph.js";

export interface Lifetime {
  readonly kind: "value" | "singleton" | "scoped" | "prototype";
  readonly scope?: string;
  /** It hands on what other fields make, and this is the shortest of their lifetimes. */
  readonly isInherited?: boolean;
}

export interface PageField extends GraphNode {
  readonly lifetime: Lifetime;
}

export interface PageEdge extends GraphEdge {
  /** Where only a `select` needs it, the names of those branches. */
  readonly branches?: readonly string[];
}

export interface PageModule extends GraphConfig {
  /** Its switch reads an input that has not been given. */
  readonly isUndecided: boolean;
  /** If it is not on, the module whose `when` decides that: itself, or one that holds it. */
  readonly decidedBy?: string;
}

/** What the page hands to its script. */
export interface PageData {
  readonly modules: readonly PageModule[];
  readonly fields: readonly PageField[];
  readonly edges: readonly PageEdge[];
  readonly problems: Graph["problems"];
}

/** It keeps nothing and makes nothing, as `forward`, `select` and a group's list. */
const handsOn = ({ kind, life, scope }: Node) =>
  life === INHERITED || (life !== SINGLETON && !kind.makes && !kind.input && scope === undefined);

function lifetimeOf(state: ConfigState, id: number): Lifetime {
  const { graph } = state;
  const reached = graph.reach([id], (node) =>
    handsOn(node) && !node.kind.isLazy ? node.deps : [],
  );
  const nodes = [...reached].map((at) => graph.node(at));
  const keepers = nodes.filter((node) => !handsOn(node));
  const isInherited = handsOn(graph.node(id)) && keepers.length > 0;
  if (isTransient(graph, id)) return { kind: "prototype", isInherited };

  // The unnamed scope is the innermost. Of named ones, the inner needs more scopes than the outer.
  const depthOf = ({ scope }: Node) =>
    scope === undefined ? Infinity : (state.check().analysis.outerScopes.get(scope)?.size ?? 0);
  const scoped = keepers.filter(({ life }) => life !== SINGLETON);
  if (scoped.length) {
    const { scope } = scoped.reduce((a, b) => (depthOf(b) > depthOf(a) ? b : a));
    return { kind: "scoped", scope, isInherited };
  }
  const isValue = keepers.every(({ kind }) => kind === CONSTANT || kind.input);
  return { kind: isValue ? "value" : "singleton", isInherited };
}

/** By the id of each field that this one needs only under a `select`, the names of those branches. */
function branchesOf({ graph, plan }: ConfigState, id: number): Map<number, string[]> {
  const isStep = (at: number) => at >= plan.fields.length;
  const isSelect = ({ kind }: Node) => kind.name === "select";
  const fieldsUnder = (start: number, next: (node: Node) => readonly number[]) => [
    ...graph.reach(next(graph.node(start)), (node, at) => (isStep(at) ? next(node) : [])),
  ];
  const always = new Set(fieldsUnder(id, (node) => (isSelect(node) ? node.needs : node.deps)));
  const branches = new Map<number, string[]>();
  for (const select of [id, ...[...always].filter(isStep)].map((at) => graph.node(at))) {
    if (!isSelect(select)) continue;
    const names = select.target as string[]; // as `select` recorded them
    select.sources.forEach((source, index) => {
      const needed = isStep(source) ? fieldsUnder(source, ({ deps }) => deps) : [source];
      for (const at of needed.filter((at) => !always.has(at)))
        branches.set(at, [...(branches.get(at) ?? []), names[index]]);
    });
  }
  return branches;
}

export function pageDataOf(
  { configs, nodes, edges, problems }: Graph,
  state: ConfigState,
): PageData {
  const { fields } = state.plan;
  const ids = new Map(fields.map(({ address, id }) => [address, id]));
  const idOf = (address: string) => ids.get(address) ?? 0;
  const branches = new Map(nodes.map(({ address }) => [address, branchesOf(state, idOf(address))]));
  const standingOf = standingsIn(state);
  return {
    modules: configs.map((config) => {
      const branch = config.address ? fields[idOf(config.address)].child : undefined;
      const { position, cause } = standingOf(branch ?? state.plan.root);
      const decidedBy = cause?.child?.prefix.slice(0, -1);
      return { ...config, isUndecided: position === "undecided", decidedBy };
    }),
    fields: nodes.map((node) => ({ ...node, lifetime: lifetimeOf(state, idOf(node.address)) })),
    edges: edges.map((edge) => ({
      ...edge,
      branches: branches.get(edge.from)?.get(idOf(edge.to)),
    })),
    problems,
  };
}
