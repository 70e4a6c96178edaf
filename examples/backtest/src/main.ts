import { scan } from "specwire/scan";
import { BacktestConfig } from "./config.js";

const rows = await scan(BacktestConfig, {
  grid: { "strategy.window": [5, 20, 60], "strategy.fee": [0, 0.001] },
  share: (c) => [c.prices],
  run: (container) => container.config.report.run(),
});

console.table(rows.map(({ params, result, error }) => ({ ...params, ...(result ?? { error }) })));
