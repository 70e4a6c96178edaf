import { Controller, Get, Inject, UseGuards } from "@nestjs/common";
import { Reception } from "./greetings.js";
import { SignInGuard } from "./sign-in.guard.js";

@Controller()
@UseGuards(SignInGuard)
export class GreetingsController {
  // tsx emits no parameter types. Under tsc with emitDecoratorMetadata, @Inject can go.
  constructor(@Inject(Reception) private readonly reception: Reception) {}

  @Get()
  welcome() {
    return this.reception.welcome();
  }
}
