import { forwardRef, Inject, Module } from "@nestjs/common";
import { Auth, AuthModule } from "./auth.js";
import { wiring } from "./wiring.js";

export class Users {}

export class Profiles {
  constructor(@Inject(forwardRef(() => Auth)) readonly auth) {}
}

const imports = [forwardRef(() => AuthModule)];
@Module(wiring.wire({ imports, providers: [Users, Profiles], exports: [Users] }))
export class UsersModule {}
