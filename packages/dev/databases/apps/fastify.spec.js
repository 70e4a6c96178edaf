/* global fetch */
import Fastify from "fastify";
import { fork } from "specwire";
import { afterAll, expect, test } from "vitest";
import { app, inRequest } from "./app.js";
import "./sandbox.js";

const { bank, pool, transactions } = app.config;
await pool.query("create table entries (account text check (account <> 'closed'), cents int)");

const server = Fastify().post("/", ({ id, body }) => inRequest(id, () => bank.transfer(body)));
const url = await server.listen({ host: "127.0.0.1", port: 0 });
afterAll(() => server.close().then(() => app.dispose()));

async function transfer(from, to) {
  const headers = { "content-type": "application/json" };
  const body = JSON.stringify({ from, to, cents: 5 });
  return (await fetch(url, { method: "POST", headers, body })).status;
}

const accountsIn = async (db) =>
  (await db.query("select account from entries order by 1")).rows.map(({ account }) => account);

test.each(["bo", "cy"])("a test that pays %s sees its own requests alone", async (name) => {
  expect(await Promise.all([transfer("ann", name), transfer("ann", "closed")])).toEqual([200, 500]);
  expect(await accountsIn(transactions.db)).toEqual(["ann", name]);
  expect(await accountsIn(pool)).toEqual([]);
});

test("a fork shares the transactions of a client that has not changed", async () => {
  const forked = fork(app, { perturb: (c) => (c.accounts = { add() {} }) });
  expect(forked.config.bank).not.toBe(bank);
  expect(forked.config.transactions).toBe(transactions);
  await forked.dispose();
});

test("a fork with another URL writes to its own database", async () => {
  await pool.query("create database other");
  const other = new URL("other", process.env.DATABASE_URL).href;
  const forked = fork(app, { perturb: (c) => (c.databaseUrl = other) });
  await forked.config.pool.query("create table entries (account text, cents int)");
  await inRequest("r", () => forked.config.bank.transfer({ from: "di", to: "ed", cents: 1 }));
  expect(await accountsIn(forked.config.pool)).toEqual(["di", "ed"]);
  expect(await accountsIn(transactions.db)).toEqual([]);
  await forked.dispose();
});
