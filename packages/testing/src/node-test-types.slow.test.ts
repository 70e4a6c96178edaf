import { scratchFolder } from "../../dev/acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS, tsconfig } from "../../dev/acceptance/src/type-checking.js";

// Apart from the type fixtures, which must compile without Node's types.
test("a mock from node:test is stubbed with its method's own type", async () => {
  const cwd = scratchFolder({
    "tsconfig.json": tsconfig({ noEmit: true, types: ["node"] }),
    "main.mts": `import { mock } from "node:test";
      import { Config, singleton } from "specwire";
      import { testUnit } from "specwire/testing";
      declare class Gateway { charge(cents: number): string }
      declare class Checkout { constructor(gateway: Gateway) }
      class Shop extends Config {
        gateway = singleton(Gateway);
        checkout = singleton(Checkout, () => [this.gateway]);
      }
      const { mocks } = await testUnit(Shop, (c) => c.checkout, { fn: () => mock.fn() });
      mocks.gateway.charge.mock.mockImplementation((cents) => cents.toFixed());
      // @ts-expect-error a wrong result
      mocks.gateway.charge.mock.mockImplementation(() => 1);`,
  });
  expect(await compile([COMPILERS["7.1"]], cwd)).toMatchObject(CLEAN);
});
