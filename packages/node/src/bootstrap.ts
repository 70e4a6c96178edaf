import {
  BuildError,
  Control,
  DisposedError,
  eagerEdges,
  fail,
  getConfig,
  getContainer,
  isObject,
  problem,
  requestOf,
  rootStateOf,
  shortestRoute,
  standingsIn,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
  type Container,
  type Draft,
  type Refs,
  type Selection,
} from "../../core/src/internal.js";
import { readSources, resultOf } from "./read-inputs.js";
import { readSettings, SETTINGS_OPTIONS, type SettingsOptions } from "./read-settings.js";
import { endsWithin, Shutdown, stuckError } from "./shutdown.js";
import { complain, stopOnSignals, stopUnasked, type Stoppable } from "./signals.js";
import { Watcher } from "./watch.js";

type Stage<C> = (c: Refs<C>) => unknown;

export interface BootstrapOptions<C> extends SettingsOptions<C> {
  perturb?: (config: Draft<C>) => unknown;
  /** What to build before `bootstrap` resolves. In a list of stages, each is finished before the next begins. */
  start?: Stage<C> | readonly Stage<C>[];
  /**
   * Promises that should last as long as the application, as in `(c) => [c.worker.done]`. If one
   * rejects, its error is printed, the application shuts down, and the exit code is 1.
   */
  watch?: Stage<C>;
  /** Awaited before disposal, while scopes are still open: the place to let requests finish. */
  drain?: (container: Container<C>) => unknown;
  /** Shut down on SIGTERM and SIGINT. */
  signals?: boolean;
  /** The start fails if it takes longer. */
  startTimeoutMs?: number;
  /** The time for `drain` and disposal together. Past it, what is not held up gets 3 seconds more. */
  stopTimeoutMs?: number;
}

const OPTIONS = [
  ...SETTINGS_OPTIONS,
  "perturb",
  "start",
  "watch",
  "drain",
  "signals",
  "startTimeoutMs",
  "stopTimeoutMs",
];

/** Reads them all at once, so that a mistake in the last shows before the first has run. */
function stagesOf({ config }: Control, selectors: readonly unknown[]): Selection[] {
  const stages = selectors.map((selector) => requestOf(config, selector));
  const standingOf = standingsIn(config);
  for (const field of stages.flatMap(({ ids }) => ids.map((id) => config.plan.fields[id]))) {
    if (standingOf(field).position !== "off") continue;
    fail(
      "WIRING",
      field.address,
      "is in start, but its module is off. Start it through a group, or a select() branch.",
    );
  }
  return stages;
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
  warnOfUnknownOptions("bootstrap", options, OPTIONS);
  const { start = [], watch, startTimeoutMs, stopTimeoutMs } = options;
  const selectors = [start].flat();
  const purpose = { selectors, isPerturbed: !!options.perturb };
  // Without `load` nothing is awaited here, so a perturbation runs before `bootstrap` returns.
  const { inputs, check } = options.load
    ? await readSettings<C>(type, options, purpose)
    : resultOf<C>(readSources(type, options), purpose);
  const config = getConfig<C>(type, inputs);
  await options.perturb?.(config);
  check(rootStateOf(config));
  const container = getContainer<C>(config);
  const control = new Control(container);
  const stages = stagesOf(control, selectors);
  const watcher = watch && new Watcher(control, watch, onRejection);
  if (watcher) stages.push(watcher.stage);
  let [stageUnderWay] = stages;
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
  const app: Stoppable = {
    stop,
    isLate: () => shutdown.isLate,
    stuckError: (when) => stuckError(control, when),
  };
  const endSignals = options.signals ? stopOnSignals(app) : undefined;

  let failStart: (error: unknown) => void = () => {};
  const watchFailed = new Promise<never>((_, reject) => (failStart = reject));
  function onRejection(error: unknown): void {
    if (stopping) {
      // A task that is told to stop may say so by rejecting.
      if (!isObject(error) || Reflect.get(error, "name") !== "AbortError") console.error(error);
    } else if (isStarted) {
      complain(error);
      stopUnasked(app);
    } else failStart(error);
  }

  async function buildStages(): Promise<void> {
    for (stageUnderWay of stages) {
      if (stopping) return;
      const built = control.resolve(stageUnderWay);
      await (watcher?.during(stageUnderWay, built) ?? built);
    }
  }
  async function buildInTime(): Promise<void> {
    const built = buildStages().catch((error: unknown) => {
      // A build that a signal kept from beginning is no failure: those under way keep their time.
      if (stopping && error instanceof DisposedError) return stopped;
      throw error;
    });
    const building = Promise.race([watchFailed, built, stopped]);
    if (await endsWithin(building, startTimeoutMs)) return;
    // After a signal, disposers run once the builds have ended. They are not late builds.
    if (stopping && control.isDisposerRunning) return;
    throw timeoutError(control, stageUnderWay, startTimeoutMs);
  }
  const starting = buildInTime();
  try {
    await starting;
    // One that had rejected already is heard only now.
    if (watcher) await Promise.race([watchFailed, Promise.resolve()]);
    if (stopping) fail("DISPOSED", "", "a signal stopped the application while it was starting.");
  } catch (error) {
    // The failure of the start is what the caller gets. A shutdown by signal prints its own.
    await (stopping?.catch(() => {}) ?? stop().catch((second: unknown) => console.error(second)));
    throw error;
  }
  isStarted = true;
  return Object.assign(container, { dispose: stop, [Symbol.asyncDispose]: stop });
}
