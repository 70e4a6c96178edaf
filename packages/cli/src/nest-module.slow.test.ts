import { scratchFolder } from "../../dev/acceptance/src/processes.js";
import { specwire } from "../fixtures/command.js";

const IMPORTS = `import { forwardRef, Module } from "@nestjs/common";
import { child, Config, globalInput, singleton } from "specwire";
import { provided, SpecwireModule, withConfig } from "specwire/nestjs";
`;

const FILES = {
  "package.json": {},
  "tsconfig.json": {
    compilerOptions: {
      module: "nodenext",
      target: "es2022",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      skipLibCheck: true,
    },
  },
  "src/infra.ts": `${IMPORTS}
export class Db { constructor(readonly url: string) { throw new Error("built"); } }
export class Clock { constructor() { throw new Error("built"); } }
export class InfraConfig extends Config {
  @globalInput(String) dbUrl!: string;
  @singleton(Db, (c) => [c.dbUrl]) db!: Db;
}`,
  "src/users.module.ts": `${IMPORTS}import { Clock, Db, InfraConfig } from "./infra";
class Users { constructor(readonly db: Db, readonly clock: Clock, readonly pageSize: number) {} }
class UsersConfig extends Config {
  @child.shared(InfraConfig) infra!: InfraConfig;
  @globalInput(Number, { default: 20 }) pageSize!: number;
  @singleton(Users, (c) => [c.infra.db, provided(Clock), c.pageSize]) users!: Users;
}
@Module(withConfig(UsersConfig, { providers: [Clock] }))
export class UsersModule {}`,
  "src/mail.module.ts": `${IMPORTS}
class MailConfig extends Config { @globalInput(String) mailHost!: string; }
export class MailModule {
  static async register() { return { module: MailModule, imports: [SpecwireModule.forFeature(MailConfig)] }; }
}`,
  "src/app.module.ts": `${IMPORTS}import { InfraConfig } from "./infra";
import { MailModule } from "./mail.module";
import { UsersModule } from "./users.module";
@Module({ imports: [
  SpecwireModule.forRoot(InfraConfig, { settings: { prefix: "SHOP_" } }),
  forwardRef(() => UsersModule),
  MailModule.register(),
] })
export class AppModule {}`,
};

const APP = "src/app.module.ts#AppModule";

const run = (files, ...args) => specwire(args, { cwd: scratchFolder({ ...FILES, ...files }) });

const appWith = (body) => ({
  "src/app.module.ts": `${IMPORTS}import { InfraConfig } from "./infra";
import { UsersModule } from "./users.module";
${body}`,
});

test("inputs lists those of every config, under the root's prefix, with no environment", async () => {
  const { stdout, stderr } = await run({}, "inputs", APP, "--json");
  expect(stderr).toBe("");
  expect(
    JSON.parse(stdout)
      .map(({ variable }) => variable)
      .sort(),
  ).toEqual(["SHOP_DB_URL", "SHOP_MAIL_HOST", "SHOP_PAGE_SIZE"]);
});

test("graph draws the features with the config that they share, and needs no name for the only module", async () => {
  const { stdout } = await run({}, "graph", "src/app.module.ts", "--format", "dot");
  expect(stdout).toMatch(/users: UsersConfig[^]*mail: MailConfig/);
  expect(stdout.match(/singleton Db/g)).toHaveLength(1);
});

test("graph draws an edge to the one field that makes a provided class", async () => {
  const files = appWith(`
    import { Clock } from "./infra";
    class TimeConfig extends Config { @singleton(Clock) clock!: Clock; }
    @Module(withConfig(TimeConfig)) class TimeModule {}
    @Module({ imports: [TimeModule, UsersModule] }) export class AppModule {}`);
  const { edges } = JSON.parse((await run(files, "graph", APP, "--json")).stdout);
  expect(edges).toContainEqual(expect.objectContaining({ from: "users.users", to: "time.clock" }));
});

test("check builds nothing, and counts the features' fields", async () => {
  const { stdout } = await run({}, "check", APP, "--json");
  expect(JSON.parse(stdout)).toEqual({ ok: true, fields: 5, problems: [], warnings: [] });
});

test("check gives the file and line of a feature's mistake", async () => {
  const source = FILES["src/users.module.ts"].replace("provided(Clock)", "c.users");
  const files = { "src/users.module.ts": source };
  const { code, stderr } = await run(files, "check", APP, "--no-source-checks");
  expect(code).toBe(1);
  expect(stderr).toMatch(/src\/users\.module\.ts:9:\d+: .*users\.users -> users\.users/);
});

test("an input that forRoot is given is not missing", async () => {
  const files = appWith(`
    @Module({ imports: [SpecwireModule.forRoot(InfraConfig, { inputs: { dbUrl: "db://" } }), UsersModule] })
    export class AppModule {}`);
  const { code } = await run(files, "check", APP, "--require-inputs", "--no-source-checks");
  expect(code).toBe(0);
});

test("an import that fails for want of an environment is noted, and the others are read", async () => {
  const files = appWith(`
    const later = (module: any): Promise<any> => new Promise((give) => setTimeout(give, 10, module));
    @Module({ imports: [later(UsersModule), Promise.reject(new Error("PORT is required"))] })
    export class AppModule {}`);
  const { code, stdout, stderr } = await run(files, "inputs", APP);
  expect(stderr).toMatch(/^note: an import under AppModule failed.*PORT is required\n$/);
  expect(stdout).toMatch(/PAGE_SIZE/);
  expect(code).toBe(0);
});

test("check calls the root's load only where inputs are required", async () => {
  const files = appWith(`
    const load = () => Promise.reject(new Error("no vault"));
    @Module({ imports: [SpecwireModule.forRoot(InfraConfig, { settings: { load } }), UsersModule] })
    export class AppModule {}`);
  const check = (...flags) => run(files, "check", APP, "--no-source-checks", ...flags);
  expect((await check()).code).toBe(0);
  expect((await check("--require-inputs")).stderr).toMatch(/load: failed/);
});

test("several roots are all found", async () => {
  const files = appWith(`
    class ReportsConfig extends Config { @globalInput(String) bucket!: string; }
    @Module({ imports: [SpecwireModule.forRoot(InfraConfig), SpecwireModule.forRoot(ReportsConfig)] })
    export class AppModule {}`);
  const { stdout, stderr } = await run(files, "inputs", APP);
  expect(stdout).toMatch(/DB_URL[^]*BUCKET/);
  expect(stderr).toMatch(/AppModule has 2 containers/);
});

test("a root that is taken for its file says that the module has more", async () => {
  const files = appWith(`
    export class AppConfig extends Config { @child.shared(InfraConfig) infra!: InfraConfig; }
    @Module({ imports: [SpecwireModule.forRoot(AppConfig), UsersModule] })
    export class AppModule {}`);
  const { stdout, stderr } = await run(files, "check", "src/app.module.ts", "--no-source-checks");
  expect(stdout).toMatch(/AppConfig: 2 fields/);
  expect(stderr).toMatch(/To cover them, name src\/app.module.ts#AppModule/);
});

test.each([
  [APP, /AppModule is a Nest module with no config under it/],
  ["src/app.module.ts#AppModul", /Did you mean "?AppModule/],
])("%s is refused where there is no config", async (target, message) => {
  const files = appWith("@Module({ imports: [] }) export class AppModule {}");
  const { code, stderr } = await run(files, "inputs", target);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});
