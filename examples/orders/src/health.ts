import { group } from "specwire";

export interface HealthCheck {
  readonly name: string;
  /** Throws if something is wrong. */
  run(): Promise<void>;
}

/** Each module adds its checks, so nothing has to list them all. */
export const healthChecks = group<HealthCheck>("healthChecks");
