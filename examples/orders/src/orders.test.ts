import { checkConfig, testContainer, testUnit, unusedPerturbations } from "specwire/testing";
import { AppConfig } from "./config.js";
import { PaymentDeclined } from "./domain/orders.js";
import { OrdersConfig } from "./orders/config.js";

const bell = { item: "bell", cents: 900 };

test("the application is wired", () => checkConfig(AppConfig));

test("so is the orders module, by itself", () => checkConfig(OrdersConfig));

test("nobody is notified of an order whose payment is declined", async () => {
  const { unit, mocks } = await testUnit(OrdersConfig, (c) => c.service, { fn: jest.fn });
  mocks.store.add.mockResolvedValue({ id: 7, ...bell });
  mocks.billing.payments.charge.mockRejectedValue(new PaymentDeclined());

  await expect(unit.place(bell)).rejects.toThrow(PaymentDeclined);
  expect(mocks.billing.payments.charge).toHaveBeenCalledWith({ id: 7, ...bell });
  expect(mocks.notifications.notifier.orderPlaced).not.toHaveBeenCalled();
});

test("an order is paid by the method that the input names, with no database", async () => {
  await using app = testContainer(OrdersConfig, {
    inputs: { paymentMethod: "invoice" },
    perturb: (config) => {
      config.store = { add: async (order) => ({ id: 1, ...order }), all: async () => [] };
      config.notifications.notifier = { orderPlaced: async () => {} };
    },
  });
  expect(await app.config.service.place(bell)).toMatchObject({
    receipt: "invoice-1",
  });
  expect(unusedPerturbations(app)).toEqual([]);
});
