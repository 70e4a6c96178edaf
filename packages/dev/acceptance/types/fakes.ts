// `fake`, `stub` and `strict`. Compiled, never run.
import { child, Config, fork, perturb, scoped, scopeInput, singleton } from "specwire";
import { SpecwireModule } from "specwire/nestjs";
import { fake, testContainer, testUnit } from "specwire/testing";
import { vi } from "vitest";

declare class User {
  private secret;
  id: number;
  name: string;
  manager?: User;
}
declare class Gateway {
  private key;
  readonly cards: { list(): string[]; limits: { daily: number; monthly: number } };
  readonly http: { (url: string): string; get(url: string): string; put(url: string): void };
  readonly started: Date;
  readonly users: User[];
  charge(cents: number): Promise<string>;
  refund(id: string): void;
  owner(): Promise<User | null>;
}
declare class Sealed {
  private key;
}
declare class Checkout {
  constructor(gateway: Gateway);
}
class Billing extends Config {
  gateway = singleton(Gateway);
  session = scoped(Gateway);
  checkout = singleton(Checkout, () => [this.gateway]);
}
class Shop extends Config {
  @child(Billing) billing!: Billing;
  @singleton(Gateway) gateway!: Gateway;
  @singleton(Sealed) sealed!: Sealed;
  @singleton(Checkout, (c) => [c.gateway]) checkout!: Checkout;
  @scopeInput(User) user!: User;
}

const app = testContainer(Shop, {
  perturb(config) {
    config.gateway = fake({ charge: async (cents) => cents.toFixed() });
    config.gateway = fake({ cards: { limits: { daily: 1 } }, http: { get: (url) => url } });
    config.gateway = fake({ started: new Date(), users: [fake({ id: 1 })] });
    config.gateway = fake({ owner: async () => fake({ manager: { name: "Ada" } }) });
    config.gateway = fake({ charge: jest.fn(), refund: vi.fn() });
    config.billing.gateway = fake({ refund() {} });
    config.billing.session = fake({});
    config.sealed = fake({});
    perturb(config, { "billing.gateway": fake({ refund() {} }) });
    // @ts-expect-error a misspelt member
    config.gateway = fake({ refund() {}, chrage: async () => "" });
    // @ts-expect-error a misspelt member, deeper
    config.billing.gateway = fake({ cards: { limits: { daily: 1, montly: 1 } } });
    // @ts-expect-error a wrong result
    config.gateway = fake({ charge: async () => 1 });
    // @ts-expect-error a wrong type, deeper
    config.gateway = fake({ cards: { limits: { daily: "1" } } });
    // @ts-expect-error an object for a method
    config.gateway = fake({ refund: {} });
    // @ts-expect-error a private member
    config.sealed = fake({ key: 1 });
    // @ts-expect-error a misspelt member of a result
    config.gateway = fake({ owner: async () => fake({ nmae: "Ada" }) });
  },
});

fork(app, { perturb: (config) => (config.gateway = fake({ refund() {} })) });
SpecwireModule.forTesting(Shop, { perturb: (config) => (config.gateway = fake({ refund() {} })) });
app.createScope({ user: fake({ id: 1 }) });
testContainer(Shop, { inputs: { user: fake({ id: 1 }) } });
// @ts-expect-error a wrong member of a scope input
app.createScope({ user: fake({ id: "1" }) });
// @ts-expect-error a wrong member of an input
testContainer(Shop, { inputs: { user: fake({ id: "1" }) } });
new Checkout(fake({ refund() {} }));
export const named: number = fake<User>({ id: 1 }).id;

export async function stubs() {
  await testUnit(Shop, (c) => c.checkout, {
    stub: (mocks) => mocks.gateway.owner.mockResolvedValue(fake({ id: 1 })),
    fn: jest.fn,
    strict: true,
  });
  await testUnit(Shop, (c) => c.checkout, {
    fn: vi.fn,
    stub({ gateway }) {
      gateway.charge.mockResolvedValue("paid").mockClear();
      // @ts-expect-error a wrong result
      gateway.charge.mockResolvedValue(1);
    },
  });
}

// Overloaded and generic methods, shaped as those of pg, axios and Express.
interface Rows<R> {
  rows: R[];
  command: string;
}
interface Client {
  <R>(url: string): Promise<R>;
  get<R>(url: string): Promise<R>;
  query<R extends object>(text: string): Promise<Rows<R>>;
  query(text: string, done: () => void): void;
  header(name: "set-cookie"): string[];
  header(name: string): string;
}
declare const makeClient: () => Client;
class Reports extends Config {
  client = singleton(makeClient);
  report = singleton(
    (client: Client) => ({ client }),
    () => [this.client],
  );
}

export async function overloads() {
  fake<Client>({ get: async (url) => ({ url }), header: () => "a" });
  fake<Client>({ query: async (text: string) => fake({ rows: [{ text }] }) });
  // @ts-expect-error a result of no overload
  fake<Client>({ header: () => 1 });
  // @ts-expect-error a misspelt member of a result
  fake<Client>({ query: async () => fake({ rosw: [] }) });
  const { client } = (await testUnit(Reports, (c) => c.report, { fn: vi.fn })).mocks;
  client.get.mockResolvedValue({ ok: true }).mockImplementation(async () => 1);
  client.query.mockResolvedValue(fake({ rows: [] }));
  // @ts-expect-error a result of no overload
  client.query.mockResolvedValue(1);
}
