// Which input each key of a settings file, or of what `load` gives, stands for.
import {
  didYouMean,
  inputKeyOf,
  problem,
  type Branch,
  type Field,
  type Plan,
  type Problem,
} from "../../../core/src/internal.js";
import { slipOf } from "../names.js";
import { isTable, isVoid, type Entry, type Table } from "./entry.js";

/** Past so many, a file is the wrong one, and looking for likely names would only take time. */
const MAX_HINTS = 100;

/** For an editor's schema, and for YAML's anchors as Compose keeps them. */
const isForOthers = (key: string) => key === "$schema" || key.startsWith("x-");

/** As `didYouMean`, which this helps with other spellings (`pool_size`) and with short names. */
export function likelyName(key: string, names: readonly string[]): string {
  const near = slipOf(key, names);
  return near ? ` Did you mean "${near}"?` : didYouMean(key, names);
}

/** A slip of punctuation, as in `{ password:abc }`, makes a key of a secret. Such a key has no value. */
export const shownKey = (key: string, entry: Entry): string =>
  /^[\p{L}\p{N}_$.-]{1,64}$/u.test(key) && !isVoid(entry) ? `the key "${key}"` : "this key";

/** The inputs that may stand under a config's name. At the top, every global input may. */
export function inputNamesIn(plan: Plan, branch: Branch): Map<string, string> {
  const names = new Map<string, string>();
  if (branch === plan.root) for (const key of plan.inputs.keys()) names.set(key, key);
  for (const [name, field] of branch.fields) {
    const key = inputKeyOf(field);
    if (key) names.set(name, key);
  }
  return names;
}

function whyNotSet({ declaration, owner }: Field): string {
  const { input } = declaration.recipe.kind;
  if (input === "scope") return "is a scope input, which createScope gives.";
  if (input !== "local") return "is a field, but no input. Make it one, or perturb it.";
  return owner.given.has(declaration.name)
    ? "is an input that its parent gives. Take it out of one of the two."
    : "is its parent's to give. To read it from settings, give the child an envPrefix, or the input an env name.";
}

/** By the key of its input, each entry of one source. */
export function entriesByInput(plan: Plan, top: Table, problems: Problem[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const refuse = ({ place }: Entry, message: string) =>
    problems.push(problem("INPUT", place, message));

  function take(input: string, entry: Entry): void {
    const first = entries.get(input);
    if (first)
      refuse(entry, `sets the input ${input}, as ${first.place} does. Keep one of the two.`);
    else entries.set(input, entry);
  }

  function visit(branch: Branch, { members }: Table): void {
    const inputs = inputNamesIn(plan, branch);
    const children = [...branch.fields].flatMap(([name, { child }]) => (child ? name : []));
    for (const [key, entry] of members) {
      const field = branch.fields.get(key);
      const input = inputs.get(key);
      // A child may have a global input of its own name.
      const isChild = field?.child && (!input || isTableOf(field.child, entry));
      if (isVoid(entry) && (field || input)) continue;
      if (isChild && field.child && isTable(entry)) visit(field.child, entry);
      else if (isChild) refuse(entry, `"${key}" is a child config. Put its inputs under it.`);
      else if (input) take(input, entry);
      else if (field) refuse(entry, `"${key}" ${whyNotSet(field)}`);
      else if (!isForOthers(key)) {
        const names = [...inputs.keys(), ...children];
        const hint = problems.length < MAX_HINTS && likelyName(key, names);
        const where = branch.prefix && ` of ${branch.prefix.slice(0, -1)}`;
        const fix = hint || " Take it out, or begin it with x- to have it passed over.";
        refuse(entry, `${shownKey(key, entry)} is no input${where}.${fix}`);
      }
    }
  }
  const isTableOf = (child: Branch, entry: Entry) =>
    isTable(entry) && [...entry.members.keys()].some((key) => child.fields.has(key));

  visit(plan.root, top);
  return entries;
}
