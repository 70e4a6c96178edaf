import { Module } from "@nestjs/common";
import { SpecwireModule } from "specwire/nestjs";
import { readInputs } from "specwire/node";
import { GreetingsConfig } from "./config.js";
import { GreetingsController } from "./greetings.controller.js";
import { Reception } from "./greetings.js";
import type { SignedInRequest } from "./sign-in.guard.js";

@Module({
  imports: [
    SpecwireModule.forRoot(GreetingsConfig, {
      inputs: readInputs(GreetingsConfig),
      // This runs after the guard, so the user is set.
      scopeInputs: (request: SignedInRequest) => ({ visitor: request.user }),
      providers: (c) => [{ provide: Reception, from: c.reception }],
    }),
  ],
  controllers: [GreetingsController],
})
export class AppModule {}
