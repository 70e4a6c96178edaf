import ts from "typescript";
import type { Contender } from "./contenders.js";
import type { Scenario, Service } from "./scenarios.js";

export function classOf(service: Service, contender?: Contender): string {
  const { id, deps } = service;
  const parameters = deps.map((dep) => `s${dep}: S${dep}`).join(", ");
  const body = deps.map((dep, position) => `this.dep${position} = s${dep};`).join(" ");
  return `${contender?.decorator?.(service) ?? ""} class S${id} { ${contender?.statics?.(service) ?? ""} constructor(${parameters}) { this.id = ${id}; ${body} } }`;
}

export const importsOf = ({ imports }: Contender): string =>
  Object.entries(imports)
    .map(([from, names]) => (names ? `import { ${names} } from "${from}";` : `import "${from}";`))
    .join("\n");

/** A module whose `operate(keep)` does one operation, and hands each object that it read to `keep`. */
export function programOf(contender: Contender, scenario: Scenario): string {
  const { kind, services, replaced } = scenario;
  const create = contender.create(services, replaced);
  const input = services.find(({ lifetime }) => lifetime === "input")?.id ?? 0;
  const resolve = scenario.isResolved ? contender.resolve : undefined;
  const read = resolve ?? contender.read;
  // Adding up the ids uses every object, at the same small cost for all.
  const reads = (from: string) =>
    `let sum = 0, made;\n${scenario.reads.map((id) => `sum += (made = ${read(id, from, services)}).id; keep?.(made);`).join("\n")}\nlast.made = made;`;
  const bodies = {
    read: () => `${create}\nexport function operate(keep) { ${reads("app")} return sum; }`,
    request: () =>
      `${create}\nexport ${resolve ? "async" : ""} function operate(keep) { const input = new S${input}(); ${contender.open?.(
        services.filter(({ lifetime }) => lifetime === "scoped"),
        input,
      )} ${reads("scope")} ${resolve ? "await" : "return"} ${contender.close ?? "scope.dispose()"}; }`,
    test: () =>
      `export ${create.includes("await") ? "async" : ""} function operate(keep) { ${create}\n${reads("app")} return sum; }`,
    boot: () =>
      `${create}\nexport const results = [${scenario.reads.map((id) => contender.read(id, "app", services)).join(",\n")}];`,
  };
  return [
    importsOf(contender),
    ...services.map((service) => classOf(service, contender)),
    `const fake = { id: -1 }; export const last = { made: undefined };`,
    `export const isAwaited = ${kind === "request" || create.includes("await")};`,
    contender.declare?.(services),
    bodies[kind](),
  ].join("\n");
}

/** Legacy decorators for all, as tsyringe, Inversify and Nest need them. */
export const compile = (source: string, emitDecoratorMetadata = false): string =>
  ts.transpileModule(source, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      experimentalDecorators: true,
      emitDecoratorMetadata,
      useDefineForClassFields: false,
    },
  }).outputText;
