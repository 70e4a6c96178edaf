import { TransactionError, type BeginOptions } from "../index.js";

export const DONE = Promise.resolve();

export const ignore = () => {};

/** The name of a value's class, for a refusal. */
export const nameOf = (value: unknown): string =>
  typeof value === "object" && value ? (value.constructor?.name ?? "an object") : typeof value;

export function unsupported(pair: string, instead: string): never {
  throw new TransactionError(
    "UNSUPPORTED",
    `specwire/transactions does not support ${pair}. ${instead}`,
  );
}

/** What follows `begin` or `set transaction`. Empty for the defaults. */
export const modeOf = ({ isolation, readOnly }: BeginOptions): string =>
  [isolation && `isolation level ${isolation}`, readOnly && "read only"].filter(Boolean).join(", ");

/** `client`, with some members replaced. Its other methods run on the client itself. */
export function overriding<Client extends object>(client: Client, members: object): Client {
  const standIn: Client = new Proxy(client, {
    get(_, key) {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key) as unknown;
      const member: unknown = Reflect.get(client, key);
      if (typeof member !== "function" || key === "constructor") return member;
      return new Proxy(member, {
        apply(method, _this, args) {
          const result: unknown = Reflect.apply(method, client, args);
          return result === client ? standIn : result;
        },
      });
    },
    // A test's spy on the stand-in must not end up on the client, which the stand-in calls.
    set: (_, key, value) => Reflect.set(Object.hasOwn(members, key) ? members : client, key, value),
  });
  return standIn;
}

/** After a ROLLBACK has failed. MySQL's second statement waits until the pool has dropped the connection. */
const LAST_RESORT = {
  postgres: ["abort"],
  mysql: ["kill connection_id()", "select 1"],
  sqlite: [],
};

const isTimeout = (error: unknown) => /Query read timeout/.test(String(error));

/**
 * Ends the transaction on a connection that its library gives no way to destroy. After pg's
 * `query_timeout` the server is still at work, and a ROLLBACK that times out behind it is never sent.
 */
export async function forceRollback(
  dialect: keyof typeof LAST_RESORT,
  execute: (sql: string) => PromiseLike<unknown>,
  onDelay: () => void,
): Promise<void> {
  for (;;) {
    try {
      return void (await execute("rollback"));
    } catch (error) {
      if (!isTimeout(error)) break;
      onDelay();
    }
  }
  for (const sql of LAST_RESORT[dialect]) await execute(sql).then(ignore, ignore);
}
