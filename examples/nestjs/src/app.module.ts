import type { IncomingMessage } from "node:http";
import { Module } from "@nestjs/common";
import { SpecwireModule } from "specwire/nestjs";
import { readInputs } from "specwire/node";
import { GreetingsConfig } from "./config.js";
import { GreetingsController } from "./greetings.controller.js";
import { Visit } from "./greetings.js";

@Module({
  imports: [
    SpecwireModule.forRoot(GreetingsConfig, {
      inputs: readInputs(GreetingsConfig),
      scopeInputs: (request: IncomingMessage) => ({
        visitor: String(request.headers["x-visitor"] ?? "stranger"),
      }),
      providers: (c) => [{ provide: Visit, from: c.visit }],
    }),
  ],
  controllers: [GreetingsController],
})
export class AppModule {}
