import { Config, globalInput, scoped, scopeInput, singleton } from "specwire";
import { Greeter, Visit, VisitCounter } from "./greetings.js";

export class GreetingsConfig extends Config {
  @globalInput(String) greeting = "Hello";
  @scopeInput(String) visitor!: string;

  @singleton(Greeter, (c) => [c.greeting]) greeter!: Greeter;
  @singleton(VisitCounter) counter!: VisitCounter;
  @scoped(Visit, (c) => [c.visitor, c.greeter, c.counter]) visit!: Visit;
}
