import {
  Control,
  fail,
  isObject,
  selectFields,
  selectionOf,
  type ConfigClass,
  type ConfigState,
  type InputValues,
  type Problem,
} from "../../../core/src/internal.js";
import type { Params } from "../../../scan/src/cases.js";
import { Scanner } from "../../../scan/src/scanner.js";
import { fieldsVariedBy } from "../../../scan/src/vary.js";
import { configure, fieldIn, readGiven, refuseUnsound } from "../configure.js";
import { toData } from "../data.js";
import { scopesFor, withScopes, type AnyContainer } from "../scopes.js";
import type { Study, Task } from "./task.js";
import { warn } from "./warn.js";

/** A field that is a function is called, and one with a `run` method is run. */
function perform(made: unknown, address: string, method?: string): unknown {
  const member: unknown = isObject(made) && Reflect.get(made, method ?? "run");
  if (typeof member === "function" && !(method && method in Object.prototype))
    return Reflect.apply(member, made, []);
  if (method) fail("UNKNOWN_FIELD", address, `its object has no method "${method}".`);
  return typeof made === "function" ? Reflect.apply(made, undefined, []) : made;
}

function actionOf(state: ConfigState, run: string, scopeInputs: InputValues) {
  const dot = run.lastIndexOf(".");
  const owner = dot > 0 && !fieldIn(state, run) ? fieldIn(state, run.slice(0, dot)) : undefined;
  const [address, method] = owner && !owner.child ? [run.slice(0, dot), run.slice(dot + 1)] : [run];
  const [{ field }] = selectionOf(state, address).picks;
  const selection = selectFields([field], ([made]) => ({ made }));
  async function act(from: object) {
    const { made } = await new Control(from).resolve(selection);
    return toData(await perform(made, address, method));
  }
  return (container: AnyContainer) => {
    const control = new Control(container);
    return control.needsScope(field) || control.usesCurrent(field)
      ? withScopes(container, scopesFor(control.config, [field], scopeInputs), act)
      : act(container);
  };
}

/** Turns a study back into a config, wherever it is to run. */
export function prepare(type: ConfigClass, { settings, share, run }: Study) {
  const configured = configure(type, settings);
  refuseUnsound(configured);
  const { state, scopeInputs } = configured;
  const readParams = (texts: Task["params"]): Params => {
    const problems: Problem[] = [];
    const params = Object.entries(texts).map(([address, text]): [string, unknown] => [
      address,
      readGiven(
        state,
        fieldsVariedBy(state.plan, address)[0],
        { text, source: `--grid ${address}` },
        problems,
      ),
    ]);
    state.throwIfAny(problems);
    return Object.fromEntries(params);
  };
  return {
    state,
    scanner: new Scanner(state, share, warn),
    action: actionOf(state, run, scopeInputs),
    readParams,
  };
}

export type Prepared = ReturnType<typeof prepare>;
