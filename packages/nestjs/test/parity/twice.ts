// Each case of this folder is written once, as ordinary Nest code, and passes its modules' metadata
// through `wire`. It runs as plain Nest, and then with the providers moved to configs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Scope } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { child, Config, prototype, scoped, singleton, value } from "specwire";
import { provided, withConfig } from "specwire/nestjs";
import { events, moduleOf, OPTIONS } from "../support.js";

export const NEST = parseInt(process.env.NEST_VERSION);

const staying = new WeakSet();

/** Marks a provider that is left to Nest in both runs. */
export const stays = (provider) => (staying.add(provider), provider);

const tokenOf = (provider) => provider.provide ?? provider;
const classOf = (provider) => (provider.provide ? provider.useClass : provider);

/** What Nest would inject, by the metadata that its decorators leave. */
function needsOf(provider) {
  const type = classOf(provider);
  if (!type) return (provider.inject ?? []).map((each) => (each.token ? each : { token: each }));
  const tokens = [...(Reflect.getMetadata("design:paramtypes", type) ?? [])];
  for (const { index, param } of Reflect.getMetadata("self:paramtypes", type) ?? [])
    tokens[index] = param.forwardRef?.() ?? param;
  const optional = Reflect.getMetadata("optional:paramtypes", type) ?? [];
  return tokens.map((token, index) => ({ token, optional: optional.includes(index) }));
}

/** Nest calls the hooks of only those that it hands out itself, and the start says so. */
const isHookedTransient = (token) =>
  typeof token === "function" &&
  Reflect.getMetadata("scope:options", token)?.scope === Scope.TRANSIENT &&
  HOOKS.some((hook) => hook in token.prototype);

const SPECS = { [Scope.DEFAULT]: singleton, [Scope.TRANSIENT]: prototype, [Scope.REQUEST]: scoped };

function specOf(provider, selector) {
  if ("useValue" in provider) return value(provider.useValue);
  const { useFactory } = provider;
  const type = classOf(provider);
  const scope = provider.scope ?? (type && Reflect.getMetadata("scope:options", type)?.scope);
  const spec = SPECS[scope ?? Scope.DEFAULT];
  const isAsync = useFactory?.constructor.name === "AsyncFunction";
  return (isAsync ? spec.async : spec)(type ?? useFactory, selector);
}

/**
 * Gives a function that moves a module's providers, as docs/from-nest.md says. Where
 * `shares(provider, token)` allows it, one reaches a module that moved earlier through `child.shared`.
 */
export function mover(shares = undefined) {
  const homes = new Map();
  const configs = [];
  function configFor(moving) {
    const Moved = Object.defineProperty(class extends Config {}, "name", {
      value: `Moved${configs.length + 1}Config`,
    });
    const names = new Map(moving.map((provider, index) => [tokenOf(provider), `field${index}`]));
    const children = new Map();
    moving.forEach((provider, index) => {
      const shared = new Map(
        [...homes].filter(([token]) => !names.has(token) && shares?.(provider, token)),
      );
      for (const { config } of shared.values()) children.set(config, `child${config.name}`);
      const argument = (c, { token, optional }) => {
        const fromNest = () => (optional ? provided.optional(token) : provided(token));
        if (isHookedTransient(token)) return fromNest();
        if (names.has(token)) return c[names.get(token)];
        const home = shared.get(token);
        if (home) return c[children.get(home.config)][home.name];
        return fromNest();
      };
      const selector = (c) => needsOf(provider).map((need) => argument(c, need));
      specOf(provider, selector)(Moved.prototype, `field${index}`);
    });
    for (const [config, name] of children) child.shared(config)(Moved.prototype, name);
    for (const [token, name] of names) homes.set(token, { config: Moved, name });
    configs.push({ moving, Moved });
    return Moved;
  }
  return (metadata) => {
    const all = metadata.providers ?? [];
    const moving = all.filter((provider) => !staying.has(provider) && !provider.useExisting);
    // As in a `static register()`, which names one config however often it is called.
    const isSame = (list) =>
      list.length === moving.length && list.every((each, at) => each === moving[at]);
    const Moved = configs.find((each) => isSame(each.moving))?.Moved ?? configFor(moving);
    const expose = (c) =>
      moving.flatMap(({ provide }, index) =>
        provide ? { provide, from: c[`field${index}`] } : [],
      );
    const providers = all.filter((provider) => !moving.includes(provider));
    return withConfig(Moved, { ...metadata, providers, expose });
  };
}

export const asWritten = (metadata) => metadata;

/** A case gives what it saw. That is `expected` both times or, where Nest's versions differ, the same both times. */
export function twice(name, observe, expected = undefined) {
  test(name, async (t) => {
    const seen = async (wire) => ((events.length = 0), structuredClone(await observe(wire, t)));
    const plain = await seen(asWritten);
    assert.notEqual(plain, undefined);
    if (expected !== undefined) assert.deepEqual({ plain }, { plain: expected });
    assert.deepEqual({ moved: await seen(mover()) }, { moved: plain });
  });
}

/** Starts an application, looks at it, and closes it. */
export async function inside(metadata, look) {
  const app = await NestFactory.createApplicationContext(moduleOf(metadata), OPTIONS);
  try {
    return await look(app);
  } finally {
    await app.close();
  }
}

/** Whether an application starts. A refusal counts only if it names what is wrong. */
export const outcomeOf = (metadata, culprit) =>
  inside(metadata, () => "starts").catch((error) => {
    assert.match(error.message, culprit);
    return "refused";
  });

export const HOOKS = [
  "onModuleInit",
  "onApplicationBootstrap",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];

/** Has a class note each of Nest's hooks in `events`. */
export function Hooked(type) {
  for (const hook of HOOKS) type.prototype[hook] = () => void events.push(`${type.name}.${hook}`);
}
