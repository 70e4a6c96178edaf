import { getConfig, getContainer } from "specwire";
import { CarConfig } from "./config.js";

const production = getConfig(CarConfig, { dbAddress: "db.internal" });
production.engines.tokenSuffix = ".prod";

const trial = getConfig(CarConfig);
trial.engines.engine = trial.engines.mockEngine;

const [left, right] = [getContainer(production).config, getContainer(trial).config];

console.log("One config class, two containers. One perturbation reaches every user of a field.\n");
for (const [title, first, second] of [
  ["perturbation", 'engines.tokenSuffix = ".prod"', "engines.engine = engines.mockEngine"],
  ["car", left.car.drive(), right.car.drive()],
  ["factory", left.factory.build("blue").drive(), right.factory.build("blue").drive()],
]) {
  console.log(title.padEnd(14) + first.padEnd(46) + second);
}
