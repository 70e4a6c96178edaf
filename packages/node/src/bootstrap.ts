import {
  BuildError,
  Control,
  DisposedError,
  eagerEdges,
  fail,
  getConfig,
  getContainer,
  problem,
  selectionOf,
  shortestRoute,
  type Config,
  type ConfigClass,
  type Container,
  type Draft,
  type Refs,
  type Selection,
} from "../../core/src/internal.js";
import { readInputs, type ReadOptions } from "./read-inputs.js";
import { endsWithin, Shutdown, stuckError } from "./shutdown.js";
import { stopOnSignals } from "./signals.js";

export interface BootstrapOptions<C> extends ReadOptions<C> {
  perturb?: (config: Draft<C>) => unknown;
  /** The fields to build before `bootstrap` resolves. */
  start?: (c: Refs<C>) => unknown;
  /** Awaited before disposal, while scopes are still open: the place to let requests finish. */
  drain?: (container: Container<C>) => unknown;
  /** Shut down on SIGTERM and SIGINT. */
  signals?: boolean;
  /** The start fails if it takes longer. */
  startTimeoutMs?: number;
  /** The time for `drain` and disposal together. Past it, what is not held up gets 3 seconds more. */
  stopTimeoutMs?: number;
}

function timeoutError(control: Control, { picks }: Selection, ms?: number): BuildError {
  const busy = control.busyFields();
  const { graph } = control.config;
  const message = `was still being built after startTimeoutMs (${ms} ms). Make it finish, or allow it longer.`;
  const problems = (busy.length ? busy : picks.map(({ field }) => field)).map(({ address }) =>
    problem("BUILD", address, message),
  );
  const isLate = (id: number) => id === busy[0]?.id;
  const routes = picks.map(({ field: { id } }) =>
    isLate(id) ? [id] : shortestRoute(id, eagerEdges(graph), isLate),
  );
  const path = graph.addresses(routes.find((route) => route.length) ?? []);
  return Object.assign(new BuildError(problems), { path });
}

/**
 * Reads the inputs, perturbs, checks and starts an application, and gives its container.
 * If the start fails, all that was built is disposed.
 *
 * @example const app = await bootstrap(AppConfig, { start: (c) => [c.server], signals: true });
 */
export async function bootstrap<C extends Config>(
  type: ConfigClass<C>,
  options: BootstrapOptions<NoInfer<C>> = {},
): Promise<Container<C>> {
  const { start = () => [], startTimeoutMs, stopTimeoutMs } = options;
  const config = getConfig<C>(type, readInputs<C>(type, options));
  await options.perturb?.(config);
  const container = getContainer<C>(config);
  const control = new Control(container);
  const selection = selectionOf(control.config, start);
  const shutdown = new Shutdown(control, container.dispose.bind(container), stopTimeoutMs);

  let isStarted = false;
  let stopping: Promise<void> | undefined;
  let endStart = () => {};
  const stopped = new Promise<void>((resolve) => (endStart = resolve));
  const stop = (): Promise<void> =>
    (stopping ??= (
      isStarted
        ? shutdown.afterDrain(() => options.drain?.(container))
        : shutdown.duringStart(starting)
    ).finally(() => {
      endStart();
      endSignals?.();
    }));
  const endSignals = options.signals
    ? stopOnSignals({
        stop,
        isLate: () => shutdown.isLate,
        stuckError: (when) => stuckError(control, when),
      })
    : undefined;

  async function buildInTime(): Promise<void> {
    const built = control.resolve(selection).catch((error: unknown) => {
      // A build that a signal kept from beginning is no failure: those under way keep their time.
      if (stopping && error instanceof DisposedError) return stopped;
      throw error;
    });
    const building = Promise.race([built, stopped]);
    if (await endsWithin(building, startTimeoutMs)) return;
    // After a signal, disposers run once the builds have ended. They are not late builds.
    if (stopping && control.isDisposerRunning) return;
    throw timeoutError(control, selection, startTimeoutMs);
  }
  const starting = buildInTime();
  try {
    await starting;
    if (stopping) fail("DISPOSED", "", "a signal stopped the application while it was starting.");
  } catch (error) {
    // The failure of the start is what the caller gets. A shutdown by signal prints its own.
    await (stopping?.catch(() => {}) ?? stop().catch((second: unknown) => console.error(second)));
    throw error;
  }
  isStarted = true;
  return Object.assign(container, { dispose: stop, [Symbol.asyncDispose]: stop });
}
