import { problem, problemsOf, type Problem } from "../errors.js";
import { enforceLimit, MAX_CHILD_DEPTH, MAX_CONFIGS, MAX_FIELDS } from "../limits.js";
import { isConfigClass } from "../specs/config-class.js";
import { didYouMean } from "../suggest.js";
import type { ConfigClass } from "../types.js";
import { declarationsOf, type ClassDeclarations } from "./declarations.js";
import { follow, isChild, type Branch, type Field } from "./fields.js";
import { isSchema } from "./input-types.js";
import { Reference } from "./refs.js";
import { refuseTarget } from "./targets.js";
import { Constant, Template, type Call, type Part } from "./template.js";

export interface Tree {
  readonly root: Branch;
  /** By id, breadth first. */
  readonly fields: readonly Field[];
  readonly problems: Problem[];
}

function childClass(target: unknown): ConfigClass {
  const isThunk = typeof target === "function" && !target.prototype;
  const type: unknown = isThunk ? Reflect.apply(target, undefined, []) : target;
  return isConfigClass(type) ? type : refuseTarget(type, "a class that extends Config");
}

/** Finds every config of a tree and numbers their fields. */
export function growTree(rootType: ConfigClass): Tree {
  const fields: Field[] = [];
  const problems: Problem[] = [];
  const classes = new Map<ConfigClass, ClassDeclarations>();
  const branches = new Map<string, Branch>();
  const opened = new Set<Field>();
  let openNesting = 0;
  let isOverLimit = false;

  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown) =>
    numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
  // Compound keys are numbered too, or they would double in length with each level of diamonds.
  const compound = new Map<string, object>();
  const numberOfKey = (...key: unknown[]) => {
    const text = JSON.stringify(key);
    if (!compound.has(text)) compound.set(text, key);
    return numberOf(compound.get(text));
  };

  function identify(part: Part, owner: Branch): number {
    if (part instanceof Constant) return numberOf(part.value);
    if (part instanceof Reference) {
      const { branch, field, rest } = follow(owner, part.path, open);
      // A local input that is handed on is still the same input, unless a schema may have changed it.
      const isUnchanged = field && !isSchema(field.declaration.rules?.type);
      const handedOn = isUnchanged ? branch.identities.get(field.declaration.name) : undefined;
      const start = handedOn ?? numberOf(field ?? branch);
      return rest.length ? numberOfKey(start, rest) : start;
    }
    if (part instanceof Template && part.source) {
      const { source, holes } = part;
      const entries = Reflect.ownKeys(source).map((key) => [
        numberOf(key),
        identify(holes.get(key) ?? new Constant(source[key]), owner),
      ]);
      return numberOfKey(entries.sort());
    }
    return numberOfKey(numberOf(part), owner.index);
  }

  function branchFor(type: ConfigClass, given: Map<string, Call>, via?: Field): Branch {
    const prefix = via ? `${via.address}.` : "";
    let declared = classes.get(type);
    if (!declared) {
      classes.set(type, (declared = declarationsOf(type)));
      for (const found of declared.problems) {
        problems.push({
          ...found,
          address: found.address ? prefix + found.address : (via?.address ?? type.name),
        });
      }
    }
    const identities = new Map<string, number>();
    const key = [numberOf(type)];
    const locals: string[] = [];
    declared.fields.forEach(({ recipe, fallback }, name) => {
      if (recipe.kind !== "localInput") return;
      locals.push(name);
      const part = given.get(name)?.args[0] ?? new Constant(fallback?.value);
      // The root's local inputs come later, from getConfig, so it matches no child.
      if (via) identities.set(name, identify(part, via.owner));
      key.push(identities.get(name) ?? -1);
    });
    for (const name of given.keys()) {
      if (locals.includes(name)) continue;
      const message = `${type.name} has no such local input.${didYouMean(name, locals)}`;
      problems.push(problem("INPUT", prefix + name, message));
    }
    const known = branches.get(key.join());
    if (known) return known;

    const parent = via?.owner;
    const depth = parent ? parent.depth + 1 : 0;
    isOverLimit = true;
    enforceLimit(depth, MAX_CHILD_DEPTH, "levels of child configs");
    enforceLimit(branches.size + 1, MAX_CONFIGS, "configs in one tree");
    enforceLimit(fields.length + declared.fields.size, MAX_FIELDS, "fields in one tree");
    isOverLimit = false;
    const owner: Branch = {
      index: branches.size,
      type,
      prefix,
      depth,
      parent,
      fields: new Map(),
      given,
      identities,
      viewClass: undefined,
      pinnedViews: 0,
    };
    branches.set(key.join(), owner);
    declared.fields.forEach((declaration, name) => {
      const field = {
        id: fields.length,
        address: prefix + name,
        owner,
        declaration,
        child: undefined,
      };
      fields.push(field);
      owner.fields.set(name, field);
    });
    return owner;
  }

  /** Also called ahead of turn, when a local input refers into a sibling. */
  function open(field: Field): Branch | undefined {
    const { call } = field.declaration;
    if (
      call &&
      isChild(field) &&
      !opened.has(field) &&
      !isOverLimit &&
      openNesting < MAX_CHILD_DEPTH
    ) {
      opened.add(field);
      openNesting++;
      try {
        // The casts: `child` turns each local input into a forward that targets its name.
        const inputs = call.args as Call[];
        const given = new Map(inputs.map((input) => [input.recipe.target as string, input]));
        field.child = branchFor(childClass(call.recipe.target), given, field);
      } catch (thrown) {
        problems.push(...problemsOf(thrown, field.address));
      }
      openNesting--;
    }
    return field.child;
  }

  const root = branchFor(rootType, new Map());
  for (const field of fields) open(field);
  return { root, fields, problems };
}
