// Managers, repositories and query builders all ask their data source for a runner when they run a
// query. So a data source that gives routed runners makes all of them follow.
import { finished, type Readable } from "node:stream";
import type { DataSource, EntityManager, QueryRunner } from "typeorm";
import type { BeginOptions, Isolation, Route } from "../index.js";
import { unsupported } from "./shared.js";

type Level = Uppercase<Isolation>;
type Work = (manager: EntityManager) => Promise<unknown>;

const optionsOf = (level?: Level): BeginOptions => ({
  isolation: level?.toLowerCase() as Isolation | undefined, // checked by the route
});

/** Where one runner's statements go. */
class Routing {
  /** The transactions that its user has started, and must end by hand. */
  readonly manual: Awaited<ReturnType<Route<QueryRunner>["begin"]>>[] = [];
  manager: EntityManager | undefined;

  constructor(
    readonly db: DataSource,
    readonly outer: Route<QueryRunner>,
    readonly real: QueryRunner,
  ) {}

  get route(): Route<QueryRunner> {
    return this.manual.at(-1)?.route ?? this.outer;
  }
}

const ROUTING = Symbol();
type Routed = { -readonly [Key in keyof QueryRunner]: QueryRunner[Key] } & { [ROUTING]: Routing };

/** What a routed runner has in place of its class's members. TypeORM asks for a runner at each query, so they are shared. */
const ROUTED: Partial<QueryRunner> & ThisType<Routed> = {
  get isTransactionActive() {
    return !!this[ROUTING].route.current;
  },
  set isTransactionActive(_) {}, // copying the real runner assigns it
  // TypeORM assigns the manager that is made for a runner. The copy comes before there is a routing.
  set manager(manager) {
    const routing: Routing | undefined = this[ROUTING];
    if (routing) routing.manager = manager;
  },
  get manager() {
    const routing = this[ROUTING];
    return (routing.manager ??= managerOn(routing.db, routing, this));
  },
  query(...args: Parameters<QueryRunner["query"]>) {
    const { route, real } = this[ROUTING];
    return route.run((tx) => (tx ?? real).query(...args), { sql: args[0] });
  },
  stream(...args: Parameters<QueryRunner["stream"]>) {
    const { route, real } = this[ROUTING];
    return stream(route, real, args) as ReturnType<QueryRunner["stream"]>; // the real runner's own
  },
  async startTransaction(level?: Level) {
    const { manual, route } = this[ROUTING];
    manual.push(await route.begin(optionsOf(level)));
  },
  async commitTransaction() {
    const { manual } = this[ROUTING];
    if (!manual.length)
      unsupported("committing a transaction that this runner did not start", "Return from it.");
    await manual.at(-1)?.commit();
    manual.pop();
  },
  async rollbackTransaction() {
    const { manual } = this[ROUTING];
    if (!manual.length)
      unsupported("rolling back a transaction that this runner did not start", "Throw in it.");
    await manual.pop()?.rollback();
  },
  async release() {
    const { manual } = this[ROUTING];
    while (manual.length) await manual.pop()?.rollback();
  },
};

/** By the class of the real runner. */
const prototypes = new WeakMap<object, object>();

function prototypeFor({ constructor }: QueryRunner): object {
  let prototype = prototypes.get(constructor);
  if (!prototype) {
    // The casts: the library types both as `any`.
    prototype = Object.create(
      constructor.prototype as object,
      Object.getOwnPropertyDescriptors(ROUTED),
    ) as object;
    prototypes.set(constructor, prototype);
  }
  return prototype;
}

function runnerOn(db: DataSource, outer: Route<QueryRunner>): QueryRunner {
  // The cast: `db` inherits from the real data source.
  const real = outer.current ?? (Object.getPrototypeOf(db) as DataSource).createQueryRunner();
  const runner: Routed = Object.assign(Object.create(prototypeFor(real)) as Routed, real);
  const Broadcaster = real.broadcaster.constructor as new (on: Routed) => Routed["broadcaster"];
  runner[ROUTING] = new Routing(db, outer, real);
  runner.isReleased = false;
  runner.broadcaster = new Broadcaster(runner);
  return runner;
}

function managerOn(db: DataSource, via: Pick<Routing, "route">, runner?: QueryRunner) {
  const transaction = (first: Level | Work, second?: Work) => {
    const [level, work] = typeof first === "function" ? [undefined, first] : [first, second!];
    return via.route.atomically((inner) => work(runnerOn(db, inner).manager), optionsOf(level));
  };
  return Object.assign(db.createEntityManager(runner), { transaction });
}

/** These open a transaction for their cascades and listeners, unless they find one. */
const CASCADING = ["save", "remove", "softRemove", "recover"] as const;

export function standIn(
  source: DataSource,
  route: Route<QueryRunner>,
  hasOneConnection: boolean,
): DataSource {
  const db = Object.create(source) as DataSource;
  db.createEntityManager = (runner) => {
    const manager = source.createEntityManager.call(db, runner);
    if (runner) return manager;
    for (const name of CASCADING) {
      const method = manager[name].bind(manager) as (...args: unknown[]) => Promise<never>; // all its overloads
      manager[name] = (...args: unknown[]) => route.join(() => method(...args));
    }
    return manager;
  };
  const createQueryRunner: DataSource["createQueryRunner"] = (mode) =>
    route.current || hasOneConnection ? runnerOn(db, route) : source.createQueryRunner(mode);
  const Loader = source.relationLoader.constructor as new (on: DataSource) => unknown;
  return Object.assign(db, {
    createQueryRunner,
    relationLoader: new Loader(db), // loadOne() and loadMany() query the data source that made it
    manager: managerOn(db, { route }),
    // These change the data source, so they must not run on the stand-in.
    initialize: () => source.initialize().then(() => db),
    destroy: () => source.destroy(),
    setOptions: (options: DataSource["options"]) => (source.setOptions(options), db),
  });
}

/** Keeps its turn until the last row is read, or the transaction ends. */
function stream(
  route: Route<QueryRunner>,
  pool: QueryRunner,
  args: Parameters<QueryRunner["stream"]>,
): Promise<Readable> {
  return new Promise((opened, refused) => {
    let rows: Readable | undefined;
    let isStopped = false;
    const stop = () => {
      isStopped = true;
      rows?.destroy();
    };
    const read = async (tx?: QueryRunner) => {
      const open = (rows = await (tx ?? pool).stream(...args));
      opened(open);
      if (isStopped) stop();
      await new Promise<void>((resolve, reject) =>
        finished(open, (error) =>
          error && error.code !== "ERR_STREAM_PREMATURE_CLOSE" ? reject(error) : resolve(),
        ),
      );
    };
    route.run(read, { sql: args[0], stop }).catch(refused);
  });
}
