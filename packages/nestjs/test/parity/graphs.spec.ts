// Random module graphs, as plain Nest and with a random part moved. PROPERTY_RUNS sets how many,
// and PROPERTY_SEED the seed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Global, Inject, Injectable, Optional, Scope } from "@nestjs/common";
import { ContextIdFactory } from "@nestjs/core";
import fc from "fast-check";
import { moduleOf } from "../support.js";
import { asWritten, inside, mover, NEST, stays } from "./twice.js";

/** True `times` out of `of`. It shrinks to false. */
const chance = (times, of) => fc.nat(of - 1).map((drawn) => drawn >= of - times);

const NEED = fc.record({
  pick: fc.nat(),
  isOptional: chance(1, 5),
  // Picked among all earlier providers, not only the visible ones, so the start may be refused.
  isCareless: chance(1, 12),
  isShared: chance(1, 3),
});
const PROVIDER = fc.record({
  needs: fc.array(NEED, { maxLength: 3 }),
  form: fc.constantFrom("class", "class", "class", "class", "transient", "factory", "request"),
  isExported: chance(2, 3),
  moves: chance(2, 3),
});
const MODULE = fc.record({
  imports: fc.array(fc.record({ pick: fc.nat(), isExported: chance(1, 3) }), { maxLength: 3 }),
  providers: fc.array(PROVIDER, { minLength: 1, maxLength: 4 }),
  isGlobal: chance(1, 6),
  place: fc.nat(9),
});

/** Turns picks into references. Each points to something earlier, so there is no cycle. */
function linked(drawn) {
  const [modules, providers] = [[], []];
  for (const { imports, isGlobal, place, ...rest } of drawn) {
    const links = modules.length ? imports : [];
    const target = ({ pick }) => modules[pick % modules.length];
    const module = {
      isGlobal,
      place,
      imports: [...new Set(links.map(target))],
      passedOn: [...new Set(links.filter(({ isExported }) => isExported).map(target))],
      providers: [],
    };
    const seen = [...module.imports, ...modules.filter((each) => each.isGlobal)];
    for (const { needs, ...facts } of rest.providers) {
      const visible = [...module.providers, ...seen.flatMap((each) => each.exports)];
      const provider = { ...facts, name: `P${providers.length}`, module, needs: [] };
      for (const { pick, isCareless, isOptional, isShared } of needs) {
        const among = isCareless ? providers : visible;
        const on = among[pick % among.length];
        if (!on || (provider.form === "transient" && on.form === "request")) continue;
        // Nest 10 itself may share a transient that another transient takes.
        if (NEST === 10 && provider.form === "transient" && on.form === "transient") continue;
        // Nest would make it request-scoped unasked, and a config has to say so.
        if (on.form === "request") provider.form = "request";
        if (provider.needs.some((need) => need.on === on)) continue;
        // `child.shared` passes by Nest's exports, so it stands only for a link that Nest allows.
        provider.needs.push({ on, isOptional, isShared: isShared && visible.includes(on) });
      }
      // Nest may overlook what is missing for a provider that it has yet to build. A config never does.
      if (provider.form === "transient" || provider.form === "request")
        provider.needs = provider.needs.filter(
          ({ on, isOptional }) => isOptional || visible.includes(on),
        );
      providers.push(provider);
      module.providers.push(provider);
    }
    module.exports = [
      ...module.providers.filter(({ isExported }) => isExported),
      ...module.passedOn.flatMap((each) => each.exports),
    ];
    modules.push(module);
  }
  return { modules, providers };
}

function classFor({ name }, hooks) {
  return class {
    static name = name;
    given;
    constructor(...given) {
      this.given = given;
    }
    onModuleInit() {
      hooks.push({ hook: "start", object: this });
    }
    onModuleDestroy() {
      hooks.push({ hook: "stop", object: this });
    }
  };
}

const SCOPES = { class: Scope.DEFAULT, transient: Scope.TRANSIENT, request: Scope.REQUEST };

/** Nest's own form of a provider. `types` has the class of each. */
function declared(provider, types) {
  const type = types.get(provider);
  const inject = provider.needs.map(({ on, isOptional }) => ({
    token: types.get(on),
    optional: isOptional,
  }));
  if (provider.form === "factory")
    return { provide: type, inject, useFactory: async (...given) => new type(...given) };
  Injectable({ scope: SCOPES[provider.form] })(type);
  inject.forEach(({ token, optional }, index) => {
    Inject(token)(type, undefined, index);
    if (optional) Optional()(type, undefined, index);
  });
  return type;
}

function rootOf({ modules, providers }, types, isMoved) {
  const byToken = new Map(providers.map((provider) => [types.get(provider), provider]));
  const shares = (user, token) =>
    byToken
      .get(user.provide ?? user)
      .needs.some(({ on, isShared }) => isShared && types.get(on) === token);
  const wire = isMoved ? mover(shares) : asWritten;
  const classes = new Map();
  for (const module of modules) {
    const metadata = {
      imports: module.imports.map((each) => classes.get(each)),
      providers: module.providers.map((each) =>
        each.moves ? declared(each, types) : stays(declared(each, types)),
      ),
      exports: [
        ...module.providers.filter(({ isExported }) => isExported).map((each) => types.get(each)),
        ...module.passedOn.map((each) => classes.get(each)),
      ],
    };
    const type = moduleOf(module.providers.some(({ moves }) => moves) ? wire(metadata) : metadata);
    if (module.isGlobal) Global()(type);
    classes.set(module, type);
  }
  return {
    imports: modules.toSorted((a, b) => a.place - b.place).map((each) => classes.get(each)),
  };
}

/** Names each object by the first path that reaches it, and gives every link between two. */
function linksFrom(starts) {
  const names = new Map(
    starts.map((object, index) => [object, `${object.constructor.name}#${index}`]),
  );
  const links = [];
  for (const [user, name] of names)
    user.given.forEach((object, index) => {
      if (object && !names.has(object))
        names.set(object, `${name}.${index}:${object.constructor.name}`);
      links.push({ user, object, text: `${name} -> ${names.get(object)}` });
    });
  return links;
}

async function observe(graph, isMoved) {
  const hooks = [];
  const types = new Map(graph.providers.map((provider) => [provider, classFor(provider, hooks)]));
  const kept = graph.providers.filter(({ form }) => form === "class" || form === "factory");
  const ofRequests = [];
  let singletons;
  try {
    const root = rootOf(graph, types, isMoved);
    singletons = await inside(root, async (app) => {
      for (const context of [ContextIdFactory.create(), ContextIdFactory.create()])
        for (const provider of graph.providers.filter(({ form }) => form === "request"))
          ofRequests.push(await app.resolve(types.get(provider), context));
      return kept.map((provider) => app.get(types.get(provider)));
    });
  } catch (error) {
    return { refusal: error.message };
  }
  const links = linksFrom([...singletons, ...ofRequests]);
  const when = (hook, object) =>
    hooks.findIndex((call) => call.hook === hook && call.object === object);
  const inOrder = (hook, sign) =>
    links
      .filter(({ user, object }) => singletons.includes(user) && singletons.includes(object))
      .filter(({ user, object }) => sign * (when(hook, user) - when(hook, object)) > 0)
      .map(({ text }) => `${hook} ${text}`);
  return {
    sharing: links.map(({ text }) => text),
    hookCounts: singletons.map((object) => hooks.filter((call) => call.object === object).length),
    // Nest 10 stops modules in the order in which it starts them, so only one of the two can be right.
    respected: [...inOrder("start", 1), ...(NEST > 10 ? inOrder("stop", -1) : [])],
  };
}

const described = ({ modules }) =>
  modules
    .map(({ imports, passedOn, providers, isGlobal, place }, index) => {
      const imported = imports.map(
        (each) => `M${modules.indexOf(each)}${passedOn.includes(each) ? " (exported)" : ""}`,
      );
      const lines = providers.map(({ name, form, needs, isExported, moves }) => {
        const args = needs.map(
          ({ on, isOptional, isShared }) =>
            `${on.name}${isOptional ? "?" : ""}${isShared ? " shared" : ""}`,
        );
        return `  ${form} ${name}(${args.join(", ")})${isExported ? " exported" : ""}${moves ? " moves" : ""}`;
      });
      const title = `${isGlobal ? "global " : ""}M${index} at ${place}, imports [${imported.join(", ")}]`;
      return [title, ...lines].join("\n");
    })
    .join("\n");

test("moving a part of a random application changes no sharing, no refusal, and no order of hooks that mattered", async () => {
  const outcomes = new Set();
  const agrees = async (drawn) => {
    const graph = linked(drawn);
    const [plain, moved] = [await observe(graph, false), await observe(graph, true)];
    const same = (what, got, expected) =>
      assert.deepEqual(
        got,
        expected,
        `${what}: ${JSON.stringify({ got, expected })}\n${described(graph)}`,
      );
    outcomes.add(plain.refusal ? "refused" : "starts");
    same(`refusal (${plain.refusal ?? moved.refusal})`, !!moved.refusal, !!plain.refusal);
    if (plain.refusal) return assert.match(moved.refusal, /\bP\d/);
    same("sharing", moved.sharing, plain.sharing);
    same("hook counts", moved.hookCounts, plain.hookCounts);
    // Nest itself does not always go by dependencies, so this asks only for the order that it kept.
    same(
      "order lost",
      plain.respected.filter((link) => !moved.respected.includes(link)),
      [],
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(MODULE, { minLength: 2, maxLength: 6 }), agrees), {
    numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    includeErrorInReport: true,
  });
  assert.deepEqual([...outcomes].sort(), ["refused", "starts"]);
});
