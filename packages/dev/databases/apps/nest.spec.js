/* global afterAll, afterEach, beforeAll, beforeEach, describe, expect, fetch, test */
import { getQueueToken } from "@nestjs/bullmq";
import { Test } from "@nestjs/testing";
import { QueueEvents } from "bullmq";
import { Transactions } from "specwire/transactions";
import { DataSource } from "typeorm";
import { Audit, AuditModule } from "./audit.js";
import { Chores, Note, Notes, NotesModule } from "./notes.js";

let app;
function serve(module) {
  beforeAll(async () => {
    const testing = await Test.createTestingModule({ imports: [module] }).compile();
    app = testing.createNestApplication({ logger: false });
    await app.listen(0, "127.0.0.1");
  });
  afterAll(() => app.close());
}

async function request(method, path) {
  const headers = { connection: "close" };
  const response = await fetch(`${await app.getUrl()}/${path}`, { method, headers });
  await response.text();
  return response.status;
}

const namesIn = async (repository) => (await repository.find()).map(({ name }) => name).sort();
// The driver knows the real data source, which joins nothing.
const committed = () => namesIn(app.get(DataSource).driver.dataSource.getRepository(Note));
const numbered = (length) => Array.from({ length }, (_, n) => `n${n}`).sort();

async function runJob(name) {
  const events = new QueueEvents("notes", { connection: { url: process.env.REDIS_URL } });
  await events.waitUntilReady();
  const job = await app.get(getQueueToken("notes")).add(name, {});
  const outcome = await job.waitUntilFinished(events).then(
    () => "completed",
    () => "failed",
  );
  await events.close();
  return outcome;
}

describe("an application with @nestjs/typeorm", () => {
  serve(NotesModule);
  beforeEach(() => app.get(DataSource).getRepository(Note).clear());

  test("an injected repository writes in the request's transaction", async () => {
    expect([await request("POST", "good"), await request("POST", "bad")]).toEqual([201, 500]);
    expect(await committed()).toEqual(["good"]);
  });

  test("30 requests at once succeed on 10 connections", async () => {
    await Promise.all(numbered(30).map((name) => request("POST", name)));
    expect(await committed()).toEqual(numbered(30));
  });

  test("a GET has no transaction", async () => {
    expect(await request("GET", "bad")).toBe(500);
    expect(await committed()).toEqual(["bad"]);
  });

  test("a BullMQ job completes exactly if it is stored", async () => {
    expect([await runJob("good"), await runJob("bad")]).toEqual(["completed", "failed"]);
    expect(await committed()).toEqual(["good"]);
  });

  test("a cron job has a transaction of its own", async () => {
    const { waiting } = app.get(Chores);
    await Promise.all(
      ["bad", "good"].map((name) => new Promise((done) => waiting.push({ name, done }))),
    );
    expect(await committed()).toEqual(["good"]);
  });
});

describe("the same with a sandbox for each test", () => {
  let sandbox;
  serve(NotesModule);
  beforeAll(() => app.get(DataSource).getRepository(Note).clear());
  beforeEach(async () => {
    sandbox = await app.get(Transactions).sandbox();
  });
  afterEach(() => sandbox[Symbol.asyncDispose]());

  test.each(["first", "second", "third"])(
    "the %s test sees its own requests and jobs alone",
    async (name) => {
      await Promise.all([request("POST", name), request("POST", "bad"), runJob(`${name} job`)]);
      expect(await namesIn(app.get(Notes).repository)).toEqual([name, `${name} job`]);
      expect(await committed()).toEqual([]);
    },
  );
});

describe("an application with scope inputs", () => {
  serve(AuditModule);

  test("afterCommit sees its own request's", async () => {
    await Promise.all(numbered(50).map((id) => request("POST", id)));
    expect(app.get(Audit).sent.sort()).toEqual(numbered(50).map((id) => [id, id]));
  });
});
