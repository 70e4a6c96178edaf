// Where a feature's config stands in the root's tree.
import {
  child,
  fail,
  planOf,
  warn,
  type Branch,
  type ConfigClass,
  type ConfigState,
} from "../../../core/src/internal.js";

/** The configs at and below one, level by level. */
export function levelsFrom(start: Branch): Branch[][] {
  const seen = new Set([start]);
  const levels = [[start]];
  for (const level of levels) {
    const next = level
      .flatMap(({ fields }) => [...fields.values()].flatMap((field) => field.child ?? []))
      .filter((branch) => !seen.has(branch) && seen.add(branch));
    if (next.length) levels.push(next);
  }
  return levels;
}

/** The nearest config of a feature's class, or else of a subclass. */
export function findFeature(root: Branch, type: ConfigClass): Branch | undefined {
  for (const level of levelsFrom(root)) {
    const exact = level.filter((branch) => branch.type === type);
    const found = exact.length
      ? exact
      : level.filter((branch) => branch.type.prototype instanceof type);
    if (found.length > 1) {
      const addresses = found.map(({ prefix }) => prefix.slice(0, -1)).join(" or ");
      fail(
        "WIRING",
        root.type.name,
        `forFeature(${type.name}) could mean ${addresses}. Give each a subclass, or expose their fields in forRoot's \`providers\`.`,
      );
    }
    if (found.length) return found[0];
  }
  return undefined;
}

/** A subclass with a child of each class, such as `users` for UsersConfig. The root's own class gives the root. */
function extended({ type, fields }: Branch, children: readonly ConfigClass[]): ConfigClass {
  class Whole extends type {}
  const taken = new Set([...fields.keys(), "constructor", "then"]);
  for (const added of children) {
    const stem =
      added.name.replace(/Config$/, "").replace(/^./, (c) => c.toLowerCase()) || "feature";
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
    taken.add(name);
    Reflect.apply(child(added === type ? Whole : added), undefined, [Whole.prototype, name]);
  }
  return Object.defineProperty(Whole, "name", { value: type.name });
}

/** The root's class, with a new child for each feature that it does not hold. */
export function withFeatures(type: ConfigClass, features: readonly ConfigClass[]): ConfigClass {
  const { root } = planOf(type);
  const added = [...new Set(features)].filter((feature) => !findFeature(root, feature));
  if (!added.length) return type;
  const secondRootIn = (whole: ConfigClass) =>
    planOf(whole).fields.find(
      ({ child }) => child?.parent && (child.type === type || child.type === whole),
    );
  const whole = extended(root, added);
  if (!secondRootIn(whole)) return whole;
  // The root may be the very config that its features share. `child.shared` then finds it as a child.
  const holdingItself = extended(root, [...added, type]);
  const second = secondRootIn(holdingItself);
  if (!second) return holdingItself;
  fail(
    "WIRING",
    second.address,
    `would be a second ${type.name} beside the one that forRoot is given. Give forRoot a config that has ${type.name} as a child.`,
  );
}

interface Joining {
  readonly type: ConfigClass;
  readonly isOwn: boolean;
}

/** The class of each feature's config. Each module with `withConfig` has objects of its own, so a second one gets a subclass. */
export function classesOf(features: readonly Joining[]): ConfigClass[] {
  const taken = new Set<ConfigClass>();
  return features.map(({ type, isOwn }) => {
    if (!isOwn) return type;
    if (!taken.has(type)) return (taken.add(type), type);
    return Object.defineProperty(class extends type {}, "name", { value: type.name });
  });
}

/** Of an application's roots, the one that a feature joins. */
export function rootFor<Root extends { readonly type: ConfigClass }>(
  { type, root, isOwn }: Joining & { readonly root?: ConfigClass },
  roots: readonly Root[],
): Root {
  const found = roots.filter((each) => !root || each.type === root);
  if (found.length === 1) return found[0];
  const names = (found.length ? found : roots).map((each) => each.type.name);
  const why = !found.length
    ? `names the root ${root?.name}, which no forRoot was given${names.length ? ` (they have ${names.join(", ")})` : ""}.`
    : root
      ? `names the root ${root.name}, which several forRoot were given. Give each a subclass.`
      : `could join ${names.join(" or ")}. Say which with the option \`root\`.`;
  return fail("WIRING", type.name, `${isOwn ? "withConfig" : "forFeature"} ${why}`);
}

const sharedIn = ({ plan }: ConfigState): ConfigClass[] =>
  plan.fields.flatMap(({ declaration, child }) =>
    child && declaration.recipe.kind.name === "child.shared" ? [child.type] : [],
  );

const holds = ({ plan }: ConfigState, type: ConfigClass): boolean =>
  plan.root.type === type || plan.fields.some(({ child }) => child?.type === type);

/** `child.shared` shares within one container, so two of them have two pools and two transactions. */
export function warnOfSplitSharing(first: ConfigState, second: ConfigState, once: object): void {
  for (const type of new Set([...sharedIn(first), ...sharedIn(second)])) {
    if (!holds(first, type) || !holds(second, type)) continue;
    const message =
      `forRoot(${first.title}) and forRoot(${second.title}) each have a container, so each builds this shared config, and a request gets a transaction from each. ` +
      "Keep one forRoot, and use forFeature in the other modules.";
    warn("NOT_SHARED", type.name, message, once);
  }
}
