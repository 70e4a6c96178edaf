/** A random walk of daily prices. The same seed gives the same prices. */
export function syntheticPrices(seed: number, days: number): number[] {
  // The Lehmer generator; its products stay within a double's integers.
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(Math.trunc(seed)) % (MODULUS - 1)) + 1;
  let price = 100;
  return Array.from({ length: days }, () => {
    state = (state * 48271) % MODULUS;
    return (price *= 1 + (state / MODULUS - 0.5) * 0.04);
  });
}

export interface Strategy {
  /** The share of the capital that each trade costs. */
  readonly fee: number;
  wantsToHold(prices: readonly number[], today: number): boolean;
}

/** Holds while the price is above its average over the last days. */
export class MovingAverage implements Strategy {
  constructor(
    private readonly window: number,
    readonly fee: number,
  ) {
    if (!Number.isInteger(window) || window < 1)
      throw new RangeError("The window is a whole number of days, from 1.");
  }

  wantsToHold(prices: readonly number[], today: number): boolean {
    if (today + 1 < this.window) return false;
    let sum = 0;
    for (let day = today + 1 - this.window; day <= today; day++) sum += prices[day];
    return prices[today] > sum / this.window;
  }
}

export class Report {
  constructor(
    private readonly prices: readonly number[],
    private readonly strategy: Strategy,
  ) {}

  run(): { gain: number; trades: number } {
    const { prices, strategy } = this;
    let [capital, trades, holds] = [1, 0, false];
    for (let today = 0; today + 1 < prices.length; today++) {
      if (strategy.wantsToHold(prices, today) !== holds) {
        holds = !holds;
        trades++;
        capital *= 1 - strategy.fee;
      }
      if (holds) capital *= prices[today + 1] / prices[today];
    }
    return { gain: Number((capital - 1).toFixed(4)), trades };
  }
}
