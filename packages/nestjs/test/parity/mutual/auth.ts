import { forwardRef, Inject, Module } from "@nestjs/common";
import { Users, UsersModule } from "./users.js";
import { wiring } from "./wiring.js";

export class Auth {
  constructor(@Inject(forwardRef(() => Users)) readonly users) {}
}

const imports = [forwardRef(() => UsersModule)];
@Module(wiring.wire({ imports, providers: [Auth], exports: [Auth] }))
export class AuthModule {}
