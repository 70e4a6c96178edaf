// Warnings, at the start, of what a field does not get though a provider of Nest's own would.
import { Scope, type ScopeOptions } from "@nestjs/common";
import { INQUIRER } from "@nestjs/core";
import { isObject, SINGLETON, warn, type Node } from "../../../core/src/internal.js";
import { hookOrListenerOf } from "../nest/hooks.js";
import { importedInto, injectedProperties } from "../nest/nest-graph.js";
import { nameOfToken } from "../provided.js";
import { scopeOf } from "./definition.js";
import { classOf } from "./exposures.js";
import { levelsFrom } from "./features.js";
import type { Host } from "./host.js";
import type { Member } from "./members.js";
import { madeWith } from "./supplies.js";

const SPEC_OF_SCOPE = { [Scope.TRANSIENT]: "prototype", [Scope.REQUEST]: "scoped" };

/** The nodes that some fields lead to, short of what Nest supplies. */
function below({ control, supplies }: Host, ids: readonly number[]): number[] {
  const reached = control.graph.reach(ids, ({ deps }, id) => (supplies.byId.has(id) ? [] : deps));
  return [...reached].filter((id) => !supplies.byId.has(id));
}

function warnOfProperties(host: Host, id: number): void {
  const node = host.control.graph.node(id);
  const type = classOf(node);
  for (const { key, type: token } of type ? injectedProperties(type) : []) {
    const built = host.builtAt(id);
    if (isObject(built) && Reflect.get(built, key) !== undefined) continue;
    const message = `${type?.name} injects the property ${String(key)}, which stays undefined, as specwire passes only arguments. Take it in the constructor, with provided(${nameOfToken(token)}), or leave the class to Nest.`;
    warn("INJECTED_PROPERTY", node.field.address, message, host);
  }
}

/** A spec with `init` or `dispose` is taken to call the hooks itself. */
function hookOf({ recipe }: Node, object: unknown): string | undefined {
  const { init, dispose } = recipe?.options ?? {};
  return !init && !dispose && isObject(object) ? hookOrListenerOf(object) : undefined;
}

function warnOfNoProvider(host: Host, id: number, known: ReadonlySet<unknown>): void {
  const node = host.control.graph.node(id);
  const built = host.builtAt(id);
  // Nest calls no hooks of what is request-scoped either.
  if (host.control.needsScope(node.field) || (built !== undefined && known.has(built))) return;
  const hook = hookOf(node, built ?? classOf(node)?.prototype);
  if (!hook) return;
  const message = `has ${hook}, which Nest will never call, as it is no provider. Make it a field of a config that withConfig is given, or list it in \`expose\` or \`providers\`.`;
  warn("UNSEEN_HOOK", node.field.address, message, host);
}

/** For an exposed prototype that another field takes: those objects do not pass through Nest. */
function warnOfPrivateCopies(host: Host, id: number): void {
  const { graph } = host.control;
  const node = graph.node(id);
  const type = classOf(node);
  const hook = hookOf(node, type?.prototype);
  const hasInquirer = node.deps.some((dep) => graph.node(dep).target === INQUIRER);
  if (host.control.needsScope(node.field) || !(hook ?? hasInquirer)) return;
  const message = `${hook ? `has ${hook}, which Nest calls` : "takes INQUIRER, which Nest gives"} only where it makes the object. Have other fields take it as provided(${type?.name ?? "its token"}).`;
  warn("UNSEEN_HOOK", node.field.address, message, host);
}

/** Nest makes a transient asynchronously, so it cannot make one for each call of `lazy` or `current`. */
function warnOfSharedTransients(host: Host, { sources }: Node): void {
  const { graph } = host.control;
  for (const id of sources.flatMap((source) => [...madeWith(graph, source)])) {
    const { kind, life, deps, field } = graph.node(id);
    if (!kind.makes || life === SINGLETON) continue;
    for (const { isTransient, node } of deps.flatMap((dep) => host.supplies.byId.get(dep) ?? [])) {
      if (!isTransient) continue;
      const message = `is built on demand, when Nest cannot make a new ${nameOfToken(node.target)}, so its objects share one. Move that provider to a prototype, and take it as a field.`;
      warn("SHARED_TRANSIENT", field.address, message, host);
    }
  }
}

/** The spec decides how long an object lives, and the class's `@Injectable` no longer does. */
function warnOfScopes(host: Host, { exposed }: Member): void {
  for (const each of exposed.values()) {
    const { type, field } = each;
    // The cast: that is what `@Injectable` keeps under this key.
    const marked = (type && Reflect.getMetadata("scope:options", type)) as ScopeOptions | undefined;
    if (!marked?.scope || (marked.scope === scopeOf(each) && !marked.durable)) continue;
    const message = marked.durable
      ? `${type?.name} is marked durable, which a field cannot be. Use a named scope, or leave the class to Nest.`
      : `${type?.name} is marked Scope.${Scope[marked.scope]}, but its spec decides. Make it ${SPEC_OF_SCOPE[marked.scope]}, or remove the mark.`;
    warn("OTHER_SCOPE", field.address, message, host);
  }
}

/** A field that was meant for another token, as with `useClass`, is a provider under its class too. */
function warnOfHiding(host: Host, { module, definition, exposed }: Member): void {
  const all = [...exposed.values()];
  for (const own of definition.isOwn ? all : []) {
    const { token, type, field } = own;
    const hasOtherToken =
      token === type && all.some((each) => each !== own && each.field === field);
    const hidden = hasOtherToken && importedInto(module, token)?.host;
    if (!hidden || hidden === module) continue;
    const message = `is a provider under its class too, so in ${module.name} it hides the ${type?.name} of ${hidden.name}. To give it only the token in \`expose\`, make it with a function, in singleton.from.`;
    warn("HIDDEN_PROVIDER", field.address, message, host);
  }
}

function warnOfOverrides(host: Host, { overridden }: Member, used: readonly number[]): void {
  const { graph, config } = host.control;
  for (const { field, token } of overridden.values()) {
    // Under withConfig, the override has taken the field's place.
    if (host.supplies.byId.has(field.id) || config.isPerturbed(field)) continue;
    const user = used.find((id) => graph.node(id).deps.includes(field.id));
    if (user === undefined) continue;
    const message = `overrideProvider(${nameOfToken(token)}) does not reach ${graph.node(user).field.address}, which gets the real one. Perturb the field with forTesting, or move the module to withConfig.`;
    warn("PARTIAL_OVERRIDE", field.address, message, host);
  }
}

/** `known` has the objects of all Nest's providers. */
export function warnOfDifferences(
  host: Host,
  members: readonly Member[],
  known: ReadonlySet<unknown>,
): void {
  const { graph } = host.control;
  const idsOf = (which: "exposed" | "overridden") =>
    members.flatMap((member) => [...member[which].values()].map(({ field }) => field.id));
  const used = below(host, idsOf("exposed"));
  const taken = new Set(used.flatMap((id) => graph.node(id).deps));
  const overridden = new Set(idsOf("overridden"));
  // A listener is used by nothing. A root's children do not count, as they may be features that load later.
  const declared = members
    .flatMap(({ branch, definition }) => (definition.options ? branch : levelsFrom(branch).flat()))
    .flatMap(({ fields }) => [...fields.values()].map(({ id }) => id));
  for (const id of below(host, [...used, ...declared])) {
    const node = graph.node(id);
    if (node.kind.isLazy) warnOfSharedTransients(host, node);
    if (!node.kind.makes || overridden.has(id)) continue;
    warnOfProperties(host, id);
    if (!host.needs.isExposed(id)) warnOfNoProvider(host, id, known);
    else if (node.life !== SINGLETON && taken.has(id)) warnOfPrivateCopies(host, id);
  }
  for (const member of members) {
    warnOfScopes(host, member);
    warnOfHiding(host, member);
    warnOfOverrides(host, member, used);
  }
}
