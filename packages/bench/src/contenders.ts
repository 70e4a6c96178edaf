// Each contender writes the program that a user of its library would. The container is `app`.
import type { Scenario, Service } from "./scenarios.js";

export interface Contender {
  readonly name: string;
  /** By package, the names to import. */
  readonly imports: Record<string, string>;
  readonly kinds?: readonly Scenario["kind"][];
  readonly emitsMetadata?: boolean;
  readonly needsCodegen?: boolean;
  readonly decorator?: (service: Service) => string;
  readonly statics?: (service: Service) => string;
  /** Runs once, at the top of the module. */
  readonly declare?: (services: readonly Service[]) => string;
  /** Defines `app`, with the object `fake` in place of one service if asked. */
  readonly create: (services: readonly Service[], replaced?: number) => string;
  readonly read: (id: number, from: string, services: readonly Service[]) => string;
  readonly resolve?: (id: number, from: string) => string;
  /** Defines `scope`, given the object `input`. */
  readonly open?: (scoped: readonly Service[], input: number) => string;
  /** An expression to await; `scope.dispose()` unless given. */
  readonly close?: string;
}

const each = (services: readonly Service[], write: (service: Service) => string) =>
  services.map(write).join("\n");
const list = (ids: readonly number[], write: (id: number) => string) => ids.map(write).join(", ");
const when = (id: number | undefined, write: (id: number) => string) =>
  id === undefined ? "" : write(id);
const shared = (services: readonly Service[]) =>
  services.filter(({ lifetime }) => lifetime === "singleton" || lifetime === "prototype");
const made = (services: readonly Service[]) =>
  services.filter(({ lifetime }) => lifetime !== "input");

function byHand(id: number, _: string, services: readonly Service[]): string {
  const service = services.find((found) => found.id === id);
  return service?.lifetime === "prototype"
    ? `new S${id}(${list(service.deps, (dep) => byHand(dep, _, services))})`
    : `s${id}`;
}
const constructed = ({ id, deps }: Service) =>
  `const s${id} = new S${id}(${list(deps, (dep) => `s${dep}`)});`;

export const HAND: Contender = {
  name: "by hand",
  imports: {},
  create: (services, replaced) =>
    each(
      services.filter(({ lifetime }) => lifetime === "singleton"),
      (service) => (service.id === replaced ? `const s${replaced} = fake;` : constructed(service)),
    ),
  read: byHand,
  open: (scoped, input) => `const s${input} = input;\n${each(scoped, constructed)}`,
  close: "undefined",
};

/** A service's address, seen from a group or from the root. */
function addressOf(id: number, services: readonly Service[], from?: number): string {
  const group = services.find((found) => found.id === id)?.group;
  return group === from ? `s${id}` : `g${group}.s${id}`;
}

/** The config class of one group, or the root's. Its children are the groups before it. */
function configOf(services: readonly Service[], groups: readonly number[], own?: number): string {
  const children = groups
    .filter((group) => own === undefined || group < own)
    .map((group) => `@child(G${group}) g${group}!: G${group};`);
  const fields = each(
    services.filter(({ group }) => group === own),
    ({ id, lifetime, deps }) =>
      lifetime === "input"
        ? `@scopeInput(S${id}) s${id}!: S${id};`
        : `@${lifetime}(S${id}${deps.length ? `, (c) => [${list(deps, (dep) => `c.${addressOf(dep, services, own)}`)}]` : ""}) s${id}!: S${id};`,
  );
  return `class ${own === undefined ? "App" : `G${own}`} extends Config {\n${[...children, fields].join("\n")}\n}`;
}

export const SPECWIRE: Contender = {
  name: "specwire",
  imports: {
    specwire: "child, Config, getConfig, getContainer, prototype, scoped, scopeInput, singleton",
  },
  declare(services) {
    const groups = [...new Set(services.flatMap(({ group }) => group ?? []))];
    return [...groups, undefined].map((own) => configOf(services, groups, own)).join("\n");
  },
  create: (_, replaced) =>
    `const config = getConfig(App); ${when(replaced, (id) => `config.s${id} = fake;`)} const app = getContainer(config);`,
  read: (id, from, services) => `${from}.config.${addressOf(id, services)}`,
  resolve: (id, from) => `await ${from}.resolve((c) => c.s${id})`,
  open: (_, input) => `const scope = app.createScope({ s${input}: input });`,
};

const INFERDI_KINDS = {
  singleton: "singleton",
  prototype: "transient",
  scoped: "scoped",
  input: "",
};
const inferdi: Contender = {
  name: "InferDI",
  imports: { "@inferdi/inferdi": "Container" },
  create: (services, replaced) =>
    `const app = new Container({ strict: false });\n${each(
      made(services),
      ({ id, lifetime, deps }) =>
        `app.registerClass("s${id}", S${id}, [${list(deps, (dep) => `"s${dep}"`)}], "${INFERDI_KINDS[lifetime]}");`,
    )}${when(replaced, (id) => `app.override("s${id}", fake);`)}`,
  read: (id, from) => `${from}.get("s${id}")`,
  open: (_, input) => `const scope = app.createScope().registerValue("s${input}", input);`,
};

const INVERSIFY_BINDINGS = {
  singleton: "toSelf().inSingletonScope()",
  prototype: "toSelf().inTransientScope()",
  scoped: "toSelf().inRequestScope()",
  input: "toDynamicValue(() => current)",
};
const inversify = (jitless: boolean): Contender => ({
  name: jitless ? "Inversify, jitless" : "Inversify",
  imports: { inversify: "Container, injectable" },
  emitsMetadata: true,
  needsCodegen: !jitless,
  decorator: () => "@injectable()",
  declare: () => "let current;",
  create: (services, replaced) =>
    `const app = new Container({ jitless: ${jitless} });\n${each(
      services,
      ({ id, lifetime }) =>
        `app.bind(S${id}).${id === replaced ? "toConstantValue(fake)" : INVERSIFY_BINDINGS[lifetime]};`,
    )}`,
  read: (id) => `app.get(S${id})`,
  // Its request scope is one `get`, which is far quicker than a child container, and has no disposal.
  open: () => "current = input;",
  close: "undefined",
});

const TSYRINGE_DECORATORS = {
  singleton: "@singleton()",
  prototype: "@injectable()",
  scoped: "@scoped(Lifecycle.ContainerScoped)",
  input: "",
};
const tsyringe: Contender = {
  name: "tsyringe",
  imports: {
    "reflect-metadata": "",
    tsyringe: "container, injectable, Lifecycle, scoped, singleton",
  },
  emitsMetadata: true,
  decorator: ({ lifetime }) => TSYRINGE_DECORATORS[lifetime],
  create: (_, replaced) =>
    `const app = container; ${when(replaced, (id) => `app.clearInstances(); app.registerInstance(S${id}, fake);`)}`,
  read: (id, from) => `${from}.resolve(S${id})`,
  open: (_, input) =>
    `const scope = app.createChildContainer().registerInstance(S${input}, input);`,
};

const awilix: Contender = {
  name: "Awilix",
  imports: { awilix: "asClass, asValue, createContainer" },
  declare: (services) =>
    `const resolvers = {\n${each(made(services), ({ id, lifetime }) => `s${id}: asClass(S${id}).${lifetime === "prototype" ? "transient" : lifetime}(),`)}\n};`,
  create: (_, replaced) =>
    `const app = createContainer({ injectionMode: "CLASSIC" }).register(resolvers); ${when(replaced, (id) => `app.register("s${id}", asValue(fake));`)}`,
  read: (id, from) => `${from}.resolve("s${id}")`,
  open: (_, input) => `const scope = app.createScope().register("s${input}", asValue(input));`,
};

const provided = ({ id, lifetime }: Service) =>
  `provideClass("s${id}", S${id}, Scope.${lifetime === "prototype" ? "Transient" : "Singleton"})`;
const typedInject: Contender = {
  name: "typed-inject",
  imports: { "typed-inject": "createInjector, Scope" },
  statics: ({ deps }) => `static inject = [${list(deps, (dep) => `"s${dep}"`)}];`,
  create: (services, replaced) =>
    `let chain = createInjector();\n${each(
      shared(services),
      (service) =>
        `chain = chain.${service.id === replaced ? `provideValue("s${replaced}", fake)` : provided(service)};`,
    )}\nconst app = chain;`,
  read: (id, from) => `${from}.resolve("s${id}")`,
  open: (scoped, input) =>
    `const first = app.provideValue("s${input}", input); const scope = first.${scoped.map(provided).join(".")};`,
  close: "first.dispose()",
};

const nest: Contender = {
  name: "Nest",
  imports: { "@nestjs/common": "Injectable", "@nestjs/testing": "Test" },
  kinds: ["test", "boot"],
  emitsMetadata: true,
  decorator: () => "@Injectable()",
  declare: (services) =>
    `const providers = [${list(
      services.map(({ id }) => id),
      (id) => `S${id}`,
    )}];`,
  create: (_, replaced) =>
    `const app = await Test.createTestingModule({ providers })${when(replaced, (id) => `.overrideProvider(S${id}).useValue(fake)`)}.compile();`,
  read: (id) => `app.get(S${id})`,
};

export const PEERS = [
  inferdi,
  inversify(false),
  inversify(true),
  tsyringe,
  awilix,
  typedInject,
  nest,
];
