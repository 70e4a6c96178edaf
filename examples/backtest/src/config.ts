import { child, Config, globalInput, singleton, value } from "specwire";
import { MovingAverage, Report, syntheticPrices, type Strategy } from "./backtest.js";

export class StrategyConfig extends Config {
  @value() window = 20;
  @value() fee = 0.001;
  @singleton(MovingAverage, (c) => [c.window, c.fee]) rule!: Strategy;
}

export class BacktestConfig extends Config {
  @globalInput(Number, { description: "the seed of the synthetic prices" }) seed = 1;
  @globalInput(Number) days = 1000;

  @child(StrategyConfig) strategy!: StrategyConfig;

  @singleton(syntheticPrices, (c) => [c.seed, c.days]) prices!: number[];
  @singleton(Report, (c) => [c.prices, c.strategy.rule]) report!: Report;
}
