import { Config, current, globalInput, scoped, scopeInput, singleton } from "specwire";
import { Reception, Visit, VisitCounter } from "./greetings.js";

export class GreetingsConfig extends Config {
  @globalInput(String) greeting = "Hello";
  @scopeInput(String) visitor!: string;

  @singleton(VisitCounter) counter!: VisitCounter;
  @scoped(Visit, (c) => [c.visitor, c.counter]) visit!: Visit;
  @singleton(Reception, (c) => [c.greeting, current(c.visit)]) reception!: Reception;
}
