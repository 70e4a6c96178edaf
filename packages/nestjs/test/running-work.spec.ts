// What `container.drain()` and `app.close()` wait for, and what `around` reads after its `run`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Controller, Get, Inject, Query } from "@nestjs/common";
import { Config, current, scoped, scopeInput, singleton } from "specwire";
import { SpecwireModule } from "specwire/nestjs";
import {
  ADAPTERS,
  COMMIT,
  Connection,
  contextOf,
  events,
  expectEvents,
  gate,
  logged,
  moduleOf,
  pass,
  pause,
  reached,
  serve,
  Store,
  transaction,
} from "./support.js";

class Committing extends Config {
  @scoped(Connection, () => [], COMMIT) tx;
  @singleton(Store, (c) => [current(c.tx)]) store;
}
class Scopeless extends Config {
  @singleton(Store, () => [() => ({ use: (text) => events.push(text) })]) store;
}

@Controller()
class Bank {
  @Inject(Store) store;
  @Inject("container") container;
  @Get("transfer")
  async transfer() {
    await gate("handler");
    await this.container.withScope({}, () => events.push("job"));
    await this.store.write("credit");
  }
  @Get("drain")
  async drain() {
    await this.container.drain();
    events.push("drained");
  }
  @Get("slow")
  slow() {
    return gate("slow");
  }
}

const rootOf = (type, options = {}) =>
  SpecwireModule.forRoot(type, {
    providers: (c) => [c.store],
    containerToken: "container",
    ...options,
  });
const bank = (t, ...root) =>
  serve(t, ADAPTERS[1], moduleOf({ imports: [rootOf(...root)], controllers: [Bank] }));
const drained = (app) =>
  app
    .get("container")
    .drain()
    .then(() => events.push("drained"));

for (const [name, root, expected] of [
  ["in a scope", [Committing], ["job", "credit", "commit"]],
  ["with no scope", [Scopeless], ["job", "credit"]],
]) {
  const withoutClose = () => events.filter((event) => event !== "close");

  test(`drain waits for a handler ${name}, which may still open scopes`, async (t) => {
    const { app, get } = await bank(t, ...root);
    const answer = get("/transfer");
    await reached("handler");
    await Promise.all([drained(app), pass("handler")]);
    assert.equal((await answer)[0], 200);
    assert.deepEqual(withoutClose(), [...expected, "drained"]);
  });

  test(`a handler ${name} that calls drain waits for the others, and not for itself`, async (t) => {
    const { get } = await bank(t, ...root);
    const answer = get("/transfer");
    await reached("handler");
    const [[status]] = await Promise.all([get("/drain"), pass("handler"), answer]);
    assert.equal(status, 200);
    assert.deepEqual(withoutClose(), [...expected, "drained"]);
  });
}

test("drain waits for all of `around`, before its run and after it", async (t) => {
  const around = (run) =>
    gate("begin")
      .then(run)
      .then(() => gate("end").then(() => events.push("end")));
  const { app, get } = await bank(t, Committing, { around });
  const answer = get("/transfer");
  await reached("begin");
  const draining = drained(app);
  for (const name of ["begin", "handler", "end"]) await pass(name);
  await Promise.all([draining, answer]);
  await expectEvents("job", "credit", "commit", "close", "end", "drained");
});

test("handlers that need no scope and begin later do not hold a drain up, but close waits for them", async (t) => {
  const { app, get, leaveAt } = await bank(t, Scopeless);
  const answer = get("/transfer");
  await reached("handler");
  const draining = drained(app);
  await leaveAt("slow", "/slow");
  await Promise.all([draining, pass("handler"), answer]);
  const closing = app.close().then(() => events.push("closed"));
  await pause();
  assert.deepEqual(events, ["job", "credit", "drained"]);
  await Promise.all([closing, pass("slow")]);
});

const job = (app) =>
  app.get("container").withScope({}, async () => {
    await app.get(Store).write("debit");
    await gate("job");
    await app.get(Store).write("credit");
  });

test("close waits for a job's scope", async () => {
  const app = await contextOf({ imports: [rootOf(Committing)] });
  await Promise.all([job(app), app.close(), pass("job")]);
  await expectEvents("debit", "credit", "commit", "close");
});

test("close gives up on a job's scope after stopTimeoutMs, and says so", async () => {
  const app = await contextOf({ imports: [rootOf(Committing, { stopTimeoutMs: 20 })] });
  const refused = assert.rejects(job(app), { name: "DisposedError" });
  await reached("job");
  await app.close();
  await Promise.all([refused, pass("job")]);
  await expectEvents("debit", "close");
  assert.match(logged.join(), /1 scope\(s\) still open after stopTimeoutMs \(20 ms\)/);
});

class Reader {
  constructor(readonly read) {}
}
class Requests extends Config {
  @scopeInput() user;
  @scopeInput(String, { default: "none" }) tenant;
  @scopeInput(undefined, { optional: true }) tx;
  @scoped(Connection, (c) => [c.user]) log;
  @scoped(Connection, () => [], COMMIT) unit;
  @singleton(Reader, (c) => [
    {
      user: current(c.user),
      tenant: current(c.tenant),
      log: current(c.log),
      tx: current.optional(c.tx),
      unit: current.optional(c.unit),
    },
  ])
  reader;
}

/** Serves a route whose `around` calls `after` once the transaction has committed. */
function serveWith(t, after, type = Requests) {
  @Controller()
  class Home {
    @Get() show(@Query("name") name) {
      return name;
    }
  }
  const root = SpecwireModule.forRoot(type, {
    providers: (c) => [c.reader],
    scopeInputs: ({ query }) => ({ user: { name: query.name } }),
    async around(run, { container }) {
      const answer = await transaction((tx) => run({ tx, tenant: "acme" }));
      return `${answer} ${await after(container.config.reader.read)}`;
    },
  });
  return serve(t, ADAPTERS[1], moduleOf({ imports: [root], controllers: [Home] }));
}

test("after the commit, each of overlapping requests reads its own inputs", async (t) => {
  const { get } = await serveWith(t, ({ user, tenant }) => `${user().name} ${tenant()}`);
  const names = [..."abcdefgh"];
  assert.deepEqual(
    await Promise.all(names.map((name) => get(`/?name=${name}`))),
    names.map((name) => [200, `${name} ${name} acme`]),
  );
});

test("after the commit, a scoped field is built anew and disposed, but no transaction is found", async (t) => {
  const { get } = await serveWith(t, ({ log, tx, unit }) => [
    log().use(log().user.name),
    !tx(),
    !unit(),
  ]);
  assert.deepEqual(await get("/?name=ada"), [200, "ada ada,true,true"]);
  await expectEvents("commit", "close", "ada", "close");
});

test("after the commit there is no scope, if the transaction is a required input", async (t) => {
  class Strict extends Config {
    @scopeInput() user;
    @scopeInput() tenant;
    @scopeInput() tx;
    @singleton(Reader, (c) => [current.optional(c.tx)]) reader;
  }
  const { get } = await serveWith(t, (tx) => tx(), Strict);
  assert.deepEqual(await get("/?name=ada"), [200, "ada undefined"]);
});

test("work that outlasts `around` opens no scope", async (t) => {
  let late;
  const { get } = await serveWith(t, ({ log }) => void (late = gate("late").then(log)));
  await get("/?name=ada");
  await Promise.all([assert.rejects(late, { name: "LifetimeError" }), pass("late")]);
});
