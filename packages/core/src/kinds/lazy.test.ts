import { Box, caught, containerOf, rejection, tick } from "../../fixtures/support.js";
import { forward, lazy, singleton } from "../index.js";

test("lazy.async shares one pending build, and tries again after a failure", async () => {
  const connect = jest.fn(async () => new Box()).mockRejectedValueOnce(new Error("down"));
  const { config } = containerOf({
    db: singleton.async(connect),
    get: forward((c) => lazy.async(c.db)),
  });
  expect(connect).not.toHaveBeenCalled();
  const errors = await Promise.all([config.get(), config.get()].map(rejection));
  expect(errors).toMatchObject([{ address: "db" }, { address: "db" }]);
  const [first, second] = await Promise.all([config.get(), config.get()]);
  expect(first).toBe(second);
  expect(connect).toHaveBeenCalledTimes(2);
});

test("what it built is disposed after its user, and it is refused afterwards", async () => {
  const log = [];
  const container = containerOf({
    user: singleton(Box, (c) => [lazy.async(c.db)], { dispose: () => log.push("user") }),
    db: singleton.async(tick, undefined, { dispose: () => log.push("db") }),
  });
  const [get] = container.config.user.args;
  const pending = get();
  await container.dispose();
  await pending;
  expect(log).toEqual(["user", "db"]);
  expect(await rejection(get())).toMatchObject({ code: "DISPOSED" });
});

test("a synchronous lazy of an async field points to it", () => {
  const { config } = containerOf({ db: singleton.async(tick), get: forward((c) => lazy(c.db)) });
  expect(caught(config.get).message).toContain("lazy.async");
});
