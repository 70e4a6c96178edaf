import {
  components,
  ConfigState,
  CONSTANT,
  isChild,
  isConfigClass,
  isObject,
  isSwitch,
  planOf,
  rootStateOf,
  standingsIn,
  staticCalleeOf,
  unwrapped,
  type Branch,
  type ConfigClass,
  type Draft,
  type Field,
  type Problem,
} from "../../core/src/internal.js";
import { conditionOf, dependenciesOf } from "./edges.js";
import { groupAddedTo } from "./groups.js";
import { secretNodes } from "./secrets.js";

export interface GraphNode {
  readonly address: string;
  /** The spec that is in force, such as "singleton" or "globalInput". */
  readonly kind: string;
  /** The name of the class or function. */
  readonly target?: string;
  /** A value's or input's present value, in short. Never a secret. */
  readonly value?: string;
  /** The name of the group that it adds to. */
  readonly group?: string;
  /** The name of the scope that keeps it. A field of the unnamed scope has none. */
  readonly scope?: string;
  /** The address of the config that owns it; "" for the root. */
  readonly config: string;
  /** It is in a module that `when` has turned off. */
  readonly off?: true;
  readonly async: boolean;
  readonly secret: boolean;
  readonly perturbed: boolean;
  readonly cycle: boolean;
  /** The messages of its problems. */
  readonly problems: readonly string[];
}

/** `from` needs `to`. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** It is not built first: `from` is given a function. */
  readonly lazy: boolean;
  /** That function is from `current`, and reads the scope under way. */
  readonly current?: true;
  readonly cycle: boolean;
}

export interface GraphConfig {
  readonly address: string;
  readonly name: string;
  /** The fields that its `when` reads. */
  readonly when?: readonly string[];
  readonly off?: true;
}

export interface Graph {
  /** The root first. A config that several parents share stands once, at its shortest address. */
  readonly configs: readonly GraphConfig[];
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly problems: readonly Problem[];
}

const SHOWN_CHARACTERS = 60;

function nameOf(target: unknown): string | undefined {
  const name: unknown = typeof target === "function" && target.name;
  return typeof name === "string" ? name || (staticCalleeOf(target) ?? "anonymous") : undefined;
}

/** Does not look inside an object: a value is never scanned. */
function summarise(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(
      value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value,
    );
  }
  if (!isObject(value)) return String(value);
  return `[${nameOf(Reflect.getPrototypeOf(value)?.constructor) ?? "Object"}]`;
}

const addressOf = ({ prefix }: Branch) => prefix.slice(0, -1);

export function graphOf(state: ConfigState): Graph {
  const { plan, graph } = state;
  const problems = [...plan.problems, ...state.check().problems];
  const messages = new Map<string, string[]>();
  for (const { address, message } of problems)
    messages.set(address, [...(messages.get(address) ?? []), message]);
  const secrets = secretNodes(state);
  const standingOf = standingsIn(state);
  const offMark = (of: Field | Branch) =>
    standingOf(of).position === "off" && { off: true as const };

  const needs = plan.fields.map(({ id }) => [...dependenciesOf(state, id)]);
  const eager = needs.map((all) => all.filter(([, way]) => way === "eager").map(([id]) => id));
  const { rank } = components(needs.length, plan.fieldIds, (id) => eager[id]);

  const describe = (field: Field): GraphNode => {
    const { id, address, declaration } = field;
    const { kind, target, recipe = declaration.recipe } = graph.node(id);
    const scope = graph.node(id).scope ?? unwrapped(graph, id).scope;
    const hasTarget = recipe.kind.makes && nameOf(recipe.target);
    const hasValue = kind === CONSTANT && !secrets.has(id) && !messages.has(address);
    const group = groupAddedTo(field)?.name;
    return {
      address,
      kind: recipe.kind.name,
      ...(hasTarget && { target: hasTarget }),
      ...(hasValue && { value: summarise(target) }),
      ...(group !== undefined && { group }),
      ...(scope !== undefined && { scope }),
      config: addressOf(field.owner),
      ...offMark(field),
      async: recipe.isAsync,
      secret: secrets.has(id),
      perturbed: state.isPerturbed(field),
      cycle: eager[id].some((dep) => rank[dep] === rank[id]),
      problems: messages.get(address) ?? [],
    };
  };
  const switches = plan.fields.filter(isSwitch);
  const describeConfig = (branch: Branch): GraphConfig => {
    const own = switches.filter(({ child }) => child === branch);
    const when = [...new Set(own.flatMap((field) => conditionOf(state, field)))];
    const { name } = branch.type;
    return {
      address: addressOf(branch),
      name,
      ...(own.length > 0 && { when }),
      ...offMark(branch),
    };
  };
  // A child config that loaded stands in `configs`, not as a node.
  const fields = plan.fields.filter((field) => !isChild(field) || !field.child);
  const branches = new Set([plan.root, ...plan.fields.flatMap(({ child }) => child ?? [])]);
  return {
    configs: [...branches].map(describeConfig),
    nodes: fields.map(describe),
    edges: fields.flatMap(({ id, address }) =>
      needs[id].map(([dep, way]) => ({
        from: address,
        to: plan.fields[dep].address,
        lazy: way !== "eager",
        ...(way === "current" && { current: true as const }),
        cycle: way === "eager" && rank[dep] === rank[id],
      })),
    ),
    problems,
  };
}

/**
 * The fields of a config and what each needs, as plain JSON. It builds nothing, needs no inputs
 * when given a class, and marks cycles and other problems in place of throwing.
 */
export const getGraph = <C>(source: ConfigClass | Draft<C>): Graph =>
  graphOf(isConfigClass(source) ? new ConfigState(planOf(source)) : rootStateOf(source));
