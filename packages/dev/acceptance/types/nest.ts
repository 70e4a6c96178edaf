// specwire/nestjs: withConfig, features, `provided` and `around`. Compiled, never run.
import { forwardRef, type DynamicModule, type ModuleMetadata } from "@nestjs/common";
import { child, Config, getConfig, getContainer, lazy, scopeInput, singleton } from "specwire";
import type { Ref } from "specwire";
import { provided, SpecwireModule, withConfig } from "specwire/nestjs";
import { is } from "./is.js";

abstract class Mailer {
  abstract send(text: string): void;
}
class Db {
  transaction<T>(work: (tx: { id: number }) => Promise<T>): Promise<T> {
    return work({ id: 1 });
  }
}
class Users {
  constructor(
    readonly mailer: Mailer,
    readonly url: string,
  ) {}
}

export class InfraConfig extends Config {
  @singleton(Db) db!: Db;
  @scopeInput() tx!: { id: number };
}
export class UsersConfig extends Config {
  @child.shared(InfraConfig) infra!: InfraConfig;
  @provided(Mailer) mailer!: Mailer;
  @provided("URL") url!: string;
  @provided(Symbol.for("port")) port!: number;
  // @ts-expect-error a token of another class
  @provided(Db) wrong!: Mailer;
  @singleton(Users, (c) => [c.mailer, c.url]) users!: Users;
}
export class PlainConfig extends Config {
  mailer = provided(Mailer);
  url = provided<string>("URL");
  users = singleton(Users, () => [this.mailer, this.url]);
  // @ts-expect-error arguments in the wrong order
  swapped = singleton(Users, () => [this.url, this.mailer]);
}
is<Mailer>()(getContainer(getConfig(PlainConfig)).config.mailer, true);

SpecwireModule.forFeature(UsersConfig);
SpecwireModule.forFeature(PlainConfig, { root: InfraConfig, providers: (c) => [c.users] });
SpecwireModule.forFeature(UsersConfig, {
  providers: (c) => [c.users, { provide: Db, from: c.infra.db }, { provide: "URL", from: c.url }],
});
SpecwireModule.forFeature(UsersConfig, {
  // @ts-expect-error a token and a field of different types
  providers: (c) => [c.users, { provide: Db, from: c.url }],
});
// @ts-expect-error a class in place of a ref
SpecwireModule.forFeature(UsersConfig, { providers: () => [Users] });

SpecwireModule.forRoot(InfraConfig);
SpecwireModule.forRoot(UsersConfig, {
  around: (run, { container, context }) =>
    context.getType() === "http"
      ? container.config.infra.db.transaction((tx) => run({ tx }))
      : run({}, container.createScope({}, { name: "tenant" })),
});
// @ts-expect-error an input of the wrong type
SpecwireModule.forRoot(InfraConfig, { around: (run) => run({ tx: "text" }) });
// @ts-expect-error the handler's answer is dropped
SpecwireModule.forRoot(InfraConfig, { around: async (run) => void (await run()) });

// As getRepositoryToken is typed.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
declare const token: string | Function;
class Audit {
  constructor(
    readonly db: Db,
    readonly mailer: () => Mailer,
    readonly users?: Users,
  ) {}
}
export class InlineConfig extends Config {
  users = singleton(Users, () => [provided(token), provided("URL")]);
  audit = singleton(Audit, () => [
    provided(Symbol.for("db")),
    lazy(provided<Mailer>(forwardRef(() => Mailer))),
    provided.optional(Users),
  ]);
  named = provided<Db>(token);
  annotated: Ref<Db> = provided(token);
  vague = provided<unknown>("vague");
  // @ts-expect-error a token of another class
  wrong = singleton(Users, () => [provided(Db), "url"]);
  // @ts-expect-error it may be undefined
  absent = singleton(Users, () => [provided.optional(Mailer), "url"]);
}
is<unknown>()(getContainer(getConfig(InlineConfig)).config.vague, true);
export class DecoratedConfig extends Config {
  @provided(token) db!: Db;
  @provided.optional("URL") url!: string | undefined;
  @singleton(Users, () => [provided(Mailer), provided("URL")]) users!: Users;
}

is<ModuleMetadata>()(withConfig(InlineConfig, { exports: [Users] }), true);
is<DynamicModule>()(withConfig(InlineConfig, { module: Db, global: true }), true);
withConfig(InlineConfig, { expose: (c) => [{ provide: token, from: c.users }] });
// @ts-expect-error a token and a field of different types
withConfig(InlineConfig, { expose: (c) => [{ provide: Db, from: c.users }] });
// @ts-expect-error a misspelt key
withConfig(InlineConfig, { controlers: [] });
SpecwireModule.forRoot(InfraConfig, { settings: { envFile: ".env" } });
SpecwireModule.forRootAsync(InfraConfig, { useFactory: () => ({ settings: { prefix: "APP" } }) });
