// Managers, repositories and query builders all ask their data source for a runner when they run a
// query. So a data source that gives routed runners makes all of them follow.
import { finished, type Readable } from "node:stream";
import type { DataSource, EntityManager, QueryRunner } from "typeorm";
import type { BeginOptions, Isolation, Route } from "../index.js";
import { DONE, unsupported } from "./shared.js";

type Work<T> = (manager: EntityManager) => Promise<T>;

const optionsOf = (level?: string): BeginOptions => ({
  isolation: level?.toLowerCase() as Isolation | undefined, // checked by the route
});

/** Where one runner's statements go. */
class Routing {
  /** The transactions that its user has started, and must end by hand. */
  readonly manual: Awaited<ReturnType<Route<QueryRunner>["begin"]>>[] = [];
  manager: EntityManager | undefined;
  broadcaster: Broadcaster | undefined;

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
type Routed = QueryRunner & { [ROUTING]: Routing };
type Broadcaster = QueryRunner["broadcaster"];

/** What a routed runner has in place of its class's members. TypeORM asks for a runner at each query, so they are shared. */
const ROUTED: Partial<QueryRunner> & ThisType<Routed> = {
  isReleased: false,
  get isTransactionActive() {
    return !!this[ROUTING].route.current;
  },
  get broadcaster() {
    const routing = this[ROUTING];
    const Type = routing.real.broadcaster.constructor as new (on: QueryRunner) => Broadcaster;
    return (routing.broadcaster ??= new Type(this));
  },
  // TypeORM assigns the manager that is made for a runner.
  set manager(manager) {
    this[ROUTING].manager = manager;
  },
  get manager() {
    const routing = this[ROUTING];
    return (routing.manager ??= managerOn(routing.db, routing, this));
  },
  connect() {
    return this[ROUTING].real.connect();
  },
  query(...args: Parameters<QueryRunner["query"]>) {
    const { route, real } = this[ROUTING];
    return route.run((tx) => (tx ?? real).query(...args), { sql: args[0] });
  },
  stream(...args: Parameters<QueryRunner["stream"]>) {
    const { route, real } = this[ROUTING];
    return stream(route, real, args) as ReturnType<QueryRunner["stream"]>; // the real runner's own
  },
  async startTransaction(level?: string) {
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
  release() {
    const last = this[ROUTING].manual.pop();
    return last ? last.rollback().then(() => this.release()) : DONE;
  },
};

/** By the class of the real runner. */
const prototypes = new WeakMap<object, object>();

/** A routed runner has its class's methods, and reads the real runner's state until it sets its own. */
function prototypeFor(real: QueryRunner): object {
  let prototype = prototypes.get(real.constructor);
  if (!prototype) {
    const members: PropertyDescriptorMap = {};
    for (const key of Object.keys(real)) {
      members[key] = {
        get(this: Routed): unknown {
          return Reflect.get(this[ROUTING].real, key);
        },
        set(this: Routed, value: unknown) {
          Object.defineProperty(this, key, { value, writable: true, configurable: true });
        },
      };
    }
    Object.assign(members, Object.getOwnPropertyDescriptors(ROUTED));
    // The casts: the library types both as `any`.
    prototype = Object.create(Object.getPrototypeOf(real) as object, members) as object;
    prototypes.set(real.constructor, prototype);
  }
  return prototype;
}

function runnerOn(db: DataSource, outer: Route<QueryRunner>): QueryRunner {
  // The cast: `db` inherits from the real data source.
  const real = outer.current ?? (Object.getPrototypeOf(db) as DataSource).createQueryRunner();
  const runner = Object.create(prototypeFor(real)) as Routed;
  runner[ROUTING] = new Routing(db, outer, real);
  return runner;
}

function managerOn(db: DataSource, via: Pick<Routing, "route">, runner?: QueryRunner) {
  const manager = db.createEntityManager(runner);
  manager.transaction = <T>(first: string | Work<T>, second?: Work<T>) => {
    const [level, work] = typeof first === "function" ? [undefined, first] : [first, second!];
    return via.route.atomically((inner) => work(runnerOn(db, inner).manager), optionsOf(level));
  };
  return manager;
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
