import { join } from "node:path";
import { outputOf, ROOT, start, tempFolder } from "../../../packages/acceptance/src/processes.js";

async function serve(env) {
  const server = start(process.execPath, ["--import", "tsx", "src/main.ts"], {
    cwd: join(__dirname, ".."),
    env: { PORT: "0", NOTIFY_BY: "outbox", ...env },
  });
  return { ...server, url: (await server.printed(/http:\S+/))[0] };
}

async function post(url, order) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(order),
  });
  await response.text();
  return response.status;
}

test("with SIGTERM amid 2,000 requests, exactly the orders that got a 201 are there after a restart", async () => {
  const env = { DATABASE_DIR: tempFolder() };
  const first = await serve(env);
  expect(await post(first.url, { item: "" })).toBe(400);
  const statuses = new Map();
  let next = 0;
  async function client() {
    while (next < 2000) {
      const number = next++;
      if (number === 1000) first.child.kill("SIGTERM");
      // Every tenth is over the card's limit, and is rolled back.
      const order = { item: `item ${number}`, cents: number % 10 ? 100 : 90_000 };
      statuses.set(order.item, await post(first.url, order).catch(() => "refused"));
    }
  }
  await Promise.all(Array.from({ length: 50 }, client));
  expect(await first.ended).toMatchObject({ code: 0, stderr: "" });
  expect(new Set(statuses.values()).add(503)).toEqual(new Set([201, 402, 503, "refused"]));

  const second = await serve(env);
  const stored = await (await fetch(second.url)).json();
  second.child.kill("SIGINT");
  const accepted = [...statuses.keys()].filter((item) => statuses.get(item) === 201);
  expect(accepted.length).toBeGreaterThan(800);
  expect(stored.map(({ item }) => item).sort()).toEqual(accepted.sort());
  expect((await second.ended).code).toBe(0);
});

test("npm start shows the bicycle declined by card and accepted by invoice, and stops", async () => {
  const output = await outputOf("npm", ["start", "--silent"], { cwd: ROOT });
  expect(output).toMatch(/201 .*card-1.*\n.* 402 [^]*201 .*bicycle.*invoice-2[^]*stopped cleanly/);
});
