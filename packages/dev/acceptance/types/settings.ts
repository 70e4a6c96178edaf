import { child, Config, fork, globalInput, localInput, singleton } from "specwire";
import {
  bootstrap,
  explainInputs,
  readInputs,
  reloadInputs,
  type ExplainedInput,
  type SettingsOptions,
} from "specwire/node";

declare function readSecret(url: string): Promise<string>;
declare function readAll(): Promise<Record<string, string>>;

class Worker {
  readonly done = Promise.resolve();
}

class Db extends Config {
  @localInput(String, { env: ["HOST", "ADDRESS"] }) host = "localhost";
}

class App extends Config {
  @globalInput(String) vaultUrl!: string;
  @globalInput(String, { optional: true }) region?: string;
  @globalInput(Number) port = 1;
  @globalInput(Object) limits = { min: 0, max: 1 };
  password = globalInput(String, { secret: true });
  @child(Db, undefined, { envPrefix: "REPLICA" }) replica!: Db;
  spare = child(Db, () => ({}), { envPrefix: "SPARE" });
  @singleton(Worker) worker!: Worker;
}

export async function run(): Promise<ExplainedInput[][]> {
  const app = await bootstrap(App, {
    files: ["default.yaml", { path: "local.yaml", optional: true }],
    nested: true,
    load: async ({ vaultUrl }) => ({ password: await readSecret(vaultUrl) }),
    watch: (c) => [c.worker.done],
  });
  await bootstrap(App, { load: () => ({ port: "1", limits: { max: 2 }, replica: { host: "a" } }) });
  await bootstrap(App, { load: () => ({ "replica.host": "a" }) });
  await bootstrap(App, { load: readAll });
  await bootstrap(App, { load: ({ port }) => (port > 1 ? { port } : undefined) });
  // @ts-expect-error an optional input may be unset
  await bootstrap(App, { load: async ({ region }) => ({ password: await readSecret(region) }) });
  // @ts-expect-error neither its type nor text
  await bootstrap(App, { load: () => ({ port: true }) });
  // @ts-expect-error it cannot wait
  readInputs(App, { load: readAll });

  const settings = { files: "a.yaml", load: readAll } satisfies SettingsOptions<App>;
  fork(app, { perturb: await reloadInputs(App, settings) });
  return [
    explainInputs(App),
    explainInputs(App, { nested: true }),
    await explainInputs(App, settings),
  ];
}
