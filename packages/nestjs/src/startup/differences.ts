// Warnings of what a field does not get, though a provider of Nest's own would.
import { isObject, SINGLETON, warn, type Node } from "../../../core/src/internal.js";
import { hookOrListenerOf } from "../nest/hooks.js";
import { injectedProperties } from "../nest/nest-graph.js";
import { nameOfToken } from "../provided.js";
import { classOf } from "./exposures.js";
import type { Host } from "./host.js";
import type { Member } from "./members.js";

/** A singleton field's object, if it is built. */
export const builtAt = ({ control, container }: Host, id: number): unknown => {
  const { life, field } = control.graph.node(id);
  const isThere = id === field.id && life === SINGLETON && control.isBuilt(id);
  return isThere ? container.get(field.address) : undefined;
};

function warnOfProperties(host: Host, node: Node, built: unknown): void {
  const type = classOf(node);
  for (const { key, type: token } of type ? injectedProperties(type) : []) {
    if (isObject(built) && Reflect.get(built, key) !== undefined) continue;
    const message = `${type?.name} injects the property ${String(key)}, which stays undefined, as specwire passes only arguments. Take it in the constructor, with provided(${nameOfToken(token)}), or leave the class to Nest.`;
    warn("INJECTED_PROPERTY", node.field.address, message, host);
  }
}

function warnOfHooks(host: Host, node: Node, built: unknown, isExposed: boolean): void {
  const { init, dispose } = node.recipe?.options ?? {};
  const type = classOf(node);
  const object: unknown = built ?? type?.prototype;
  const hook = !init && !dispose && isObject(object) && hookOrListenerOf(object);
  if (!hook) return;
  const { address } = node.field;
  const fix = isExposed
    ? `Take it as provided(${type?.name ?? "…"}), so that Nest makes each one.`
    : "Make it a field of a config that withConfig is given, or list it in `expose` or `providers`.";
  const what = isExposed ? "those that other fields take are no providers" : "it is no provider";
  warn("UNSEEN_HOOK", address, `has ${hook}, which Nest will never call: ${what}. ${fix}`, host);
}

function warnOfOverrides(host: Host, { overridden }: Member, used: ReadonlySet<number>): void {
  const { graph } = host.control;
  for (const { field, token } of overridden.values()) {
    // Under withConfig, the override has taken the field's place.
    if (host.supplies.byId.has(field.id) || host.control.config.isPerturbed(field)) continue;
    const user = [...used].find((id) => graph.node(id).deps.includes(field.id));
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
  const { control, supplies, needs } = host;
  const { graph } = control;
  const ids = members.flatMap(({ exposed }) => [...exposed.values()].map(({ field }) => field.id));
  const used = graph.reach(ids, ({ deps }, id) => (supplies.byId.has(id) ? [] : deps));
  const mine = [...used].filter((id) => !supplies.byId.has(id));
  const taken = new Set(mine.flatMap((id) => graph.node(id).deps));
  for (const id of mine) {
    const node = graph.node(id);
    if (!node.kind.makes) continue;
    const built = builtAt(host, id);
    warnOfProperties(host, node, built);
    // Nest calls no hooks of what is request-scoped either.
    if (control.needsScope(node.field) || (built !== undefined && known.has(built))) continue;
    const isExposed = needs.isExposed(id);
    if (!isExposed || (node.life !== SINGLETON && taken.has(id)))
      warnOfHooks(host, node, built, isExposed);
  }
  for (const member of members) warnOfOverrides(host, member, new Set(mine));
}
