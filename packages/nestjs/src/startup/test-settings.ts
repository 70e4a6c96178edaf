import type { OnModuleInit } from "@nestjs/common";
import { fail, type Config, type ConfigClass } from "../../../core/src/internal.js";
import type { Reading, Settings } from "../options.js";

const tokens = new WeakMap<ConfigClass, symbol>();

/** What `forTesting` hands to each module of one config class. */
export class TestSettings<C> implements OnModuleInit {
  isUsed = false;

  constructor(
    readonly type: ConfigClass,
    readonly settings: Settings<C> & Reading<C>,
  ) {}

  static tokenOf(type: ConfigClass): symbol {
    const token = tokens.get(type) ?? Symbol(`specwire test settings of ${type.name}`);
    tokens.set(type, token);
    return token;
  }

  /** Marks them as used. */
  static use(tests: readonly TestSettings<Config>[]): readonly TestSettings<Config>[] {
    for (const test of tests) test.isUsed = true;
    return tests;
  }

  onModuleInit(): void {
    if (this.isUsed) return;
    fail(
      "WIRING",
      this.type.name,
      "forTesting names a class that no forRoot, forRootAsync, forFeature or withConfig was given. Name the root config, or a feature.",
    );
  }
}
