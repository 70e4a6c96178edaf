import { Controller, Get, Inject } from "@nestjs/common";
import { Visit } from "./greetings.js";

@Controller()
export class GreetingsController {
  // tsx emits no parameter types. Under tsc with emitDecoratorMetadata, @Inject can go.
  constructor(@Inject(Visit) private readonly visit: Visit) {}

  @Get()
  welcome() {
    return this.visit.welcome();
  }
}
