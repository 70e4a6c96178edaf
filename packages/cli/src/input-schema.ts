// A JSON Schema of a config's settings files, for editors.
import {
  inputKeyOf,
  isSchema,
  primitiveOf,
  type Branch,
  type Field,
  type Plan,
} from "../../core/src/internal.js";
import { isRecord, ownMember } from "../../node/src/files/entry.js";
import { inputNamesIn } from "../../node/src/files/keys.js";
import { toData } from "./data.js";

type Schema = Record<string, unknown>;

const BY_TYPE = new Map<unknown, Schema>([
  [BigInt, { type: ["integer", "string"] }],
  [URL, { type: "string", format: "uri" }],
  [Date, { type: "string" }],
  [Array, { type: "array" }],
  [Object, { type: "object" }],
]);

const TELL_VALUES = ["default", "const", "enum", "examples"];
const HOLD_NAMES = new Set(["properties", "patternProperties", "definitions", "$defs"]);

const mapValues = (object: Schema, change: (value: unknown, key: string) => unknown): Schema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const pointerTo = (path: readonly string[]) =>
  `#${path.map((name) => `/properties/${encodeURIComponent(name.replace(/~/g, "~0").replace(/\//g, "~1"))}`).join("")}`;

interface Place {
  /** Where the input's schema stands in the whole. */
  readonly pointer: string;
  readonly isSecret: boolean;
  /** An object in a list is never merged, so one file has all its members. */
  readonly isInList?: boolean;
  /** It is one part of an `allOf`, and the others may have more members. */
  readonly isPart?: boolean;
}

/** A library's schema of one input, as it holds for that input in one file of several. */
function adapted(schema: unknown, place: Place): unknown {
  if (Array.isArray(schema)) return schema.map((each) => adapted(each, place));
  if (!isRecord(schema)) return schema;
  const dropped = [
    "$schema",
    ...(place.isInList ? [] : ["required"]),
    ...(place.isSecret ? TELL_VALUES : []),
  ];
  const kept = Object.fromEntries(Object.entries(schema).filter(([key]) => !dropped.includes(key)));
  const result = mapValues(kept, (value, key) => {
    if (key === "$ref" && typeof value === "string")
      return value.replace(/^#/, () => place.pointer);
    if (TELL_VALUES.includes(key)) return value;
    const inner = {
      ...place,
      isInList: place.isInList || key === "items",
      isPart: key === "allOf",
    };
    const holdsNames = HOLD_NAMES.has(key) && isRecord(value);
    return holdsNames ? mapValues(value, (each) => adapted(each, inner)) : adapted(value, inner);
  });
  // Without its required members, a part of an object may fit several.
  const { oneOf, ...rest } = result;
  const isClosed = rest.properties && !place.isPart;
  return {
    ...(isClosed ? { additionalProperties: false } : {}),
    ...rest,
    ...(oneOf ? { anyOf: oneOf } : {}),
  };
}

/** By Standard JSON Schema, which Zod and ArkType have, and Valibot through `toStandardJsonSchema`. */
function ofLibrary(type: object): unknown {
  try {
    const converter: unknown = Reflect.get(
      Object(Reflect.get(type, "~standard")) as object,
      "jsonSchema",
    );
    const input = ownMember(converter, "input");
    const options = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };
    return typeof input === "function" ? Reflect.apply(input, converter, [options]) : undefined;
  } catch {
    return undefined; // JSON Schema cannot say all that a schema can
  }
}

function ofValue(value: unknown): Schema {
  if (isRecord(value)) return { type: "object", properties: mapValues(value, ofValue) };
  const primitive = primitiveOf(value?.constructor);
  return primitive ? { type: primitive } : (BY_TYPE.get(value?.constructor) ?? {});
}

function ofInput({ declaration }: Field, place: Place): Schema {
  const { rules, fallback, recipe } = declaration;
  const type = rules?.type;
  const primitive = primitiveOf(type);
  const model = place.isSecret ? undefined : fallback?.value;
  let schema: unknown = BY_TYPE.get(type) ?? (primitive && { type: primitive });
  if (isSchema(type)) schema = adapted(ofLibrary(type), place);
  else if (Array.isArray(type)) schema = place.isSecret ? {} : { enum: toData(type) };
  else if (!type || (type === Object && isRecord(model))) schema = ofValue(model);
  const { description } = recipe.options;
  const isData = model != null && Object.keys(ofValue(model)).length > 0;
  return {
    ...(isRecord(schema) ? schema : {}),
    ...(description && { description }),
    ...(isData && { default: toData(model) }),
  };
}

/** The configs that have an input for settings, or lead to one that has. */
function withInputs({ fields }: Plan): Set<Branch> {
  const holders = new Map<Branch, Branch[]>();
  for (const { child, owner } of fields) {
    if (child && !holders.get(child)?.push(owner)) holders.set(child, [owner]);
  }
  const found = new Set(fields.filter(inputKeyOf).map(({ owner }) => owner));
  for (const branch of found) for (const holder of holders.get(branch) ?? []) found.add(holder);
  return found;
}

/** No key is required, as another file or a variable may give it. */
export function settingsSchemaOf(plan: Plan): Schema {
  const listed = withInputs(plan);
  function ofConfig(branch: Branch, path: readonly string[]): Schema {
    const properties = new Map<string, Schema>();
    for (const [name, key] of inputNamesIn(plan, branch)) {
      const fields = plan.inputs.get(key) ?? [];
      const isSecret = fields.some(({ declaration }) => declaration.rules?.secret);
      properties.set(name, ofInput(fields[0], { pointer: pointerTo([...path, name]), isSecret }));
    }
    for (const [name, { child, address }] of branch.fields) {
      if (!child || !listed.has(child)) continue;
      // A config that several hold is written out at its own address.
      const home = child.prefix.split(".").slice(0, -1);
      const isHome = child.prefix === `${address}.`;
      const schema = isHome ? ofConfig(child, home) : { $ref: pointerTo(home) };
      if (!properties.has(name)) properties.set(name, schema);
    }
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      patternProperties: { "^(x-|\\$schema$)": {} },
      additionalProperties: false,
    };
  }
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: plan.root.type.name,
    ...ofConfig(plan.root, []),
  };
}
