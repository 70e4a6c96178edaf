import fc from "fast-check";
import { applications, FIELDS, locate } from "../../fixtures/models.js";
import { applyPerturbations, realise } from "../../fixtures/realise.js";
import { Reference, shapeOf } from "../../fixtures/reference.js";
import { jit } from "../building/program.js";
import { fork, getContainer } from "../index.js";
import { beginTask, endTask } from "../lifecycle/store.js";
import { storeOf } from "./container.js";
import { Control } from "./control.js";

const ROUTES = [[], [0], [1], [0, 0], [1, 1]];
const places = ROUTES.flatMap((route) =>
  Array.from({ length: FIELDS }, (_, field) => ({ route, field })),
);

/** The value of every field, each read in a scope, or "failed". */
async function readAll(container, model) {
  const hasTenants = new Reference(model).nodes.some(({ is }) => is === "tenant");
  const outer = hasTenants ? container.createScope({}, { name: "tenant" }) : container;
  const scope = outer.createScope();
  const addresses = places.map((place) => locate(model, place).path.join("."));
  return Promise.all(addresses.map((address) => scope.resolve(address).catch(() => "failed")));
}

const upTo = (model, count) => ({ ...model, perturbations: model.perturbations.slice(0, count) });

/** By place: whether its singleton must be shared. Undefined where the field makes none of its own. */
function expectedSharing(before, after) {
  const [old, reference] = [before, after].map((model) => new Reference(model));
  const changed = new Set();
  for (const { place } of after.perturbations.slice(before.perturbations.length)) {
    const { path } = locate(after, place);
    const [was, is] = [old.at(path), reference.at(path)];
    if (!(was.is === "literal" && is.is === "literal" && was.value === is.value)) changed.add(is);
  }
  return places.map((place) => {
    const node = reference.at(locate(after, place).path);
    if (node.is !== "singleton" || node.gives !== "own") return undefined;
    return ![node, ...reference.reach(node, true)].some((each) => changed.has(each));
  });
}

/** The objects that an object was built from, however they were nested in its arguments. */
function ingredientsOf(object, found = new Set()) {
  for (const part of Object.values(object)) {
    if (typeof part === "object" && part && !found.has(part)) ingredientsOf(part, found.add(part));
  }
  return found;
}

/** Disposes as `bootstrap` does once its time limit has passed, while a build hangs or not. */
async function disposeLate(container, isHeldUp) {
  const [store, control] = [storeOf(container), new Control(container)];
  const hanging = isHeldUp && beginTask(store);
  control.stopBuilding();
  const disposal = container.dispose();
  await control.disposeUnblocked();
  if (hanging) endTask(store, hanging);
  await disposal;
  await control.disposeUnblocked();
}

const ENDINGS = {
  "in time": (container) => container.dispose(),
  late: (container) => disposeLate(container, false),
  "late, behind a build": (container) => disposeLate(container, true),
};

async function compare(model, readOrder, disposalOrder, atOnce, endings) {
  const count = model.perturbations.length;
  const models = [Math.max(count - 3, 0), Math.max(count - 1, 0), count].map((n) => upTo(model, n));
  if (models.some((each) => new Reference(each).problemCodes.length)) return undefined;
  const events = { started: [], built: [], closing: [], objects: [] };
  const line = [getContainer(realise(models[0], events))];
  const values = [];
  // A container may be read before it is forked, or after its fork.
  for (const at of [0, 1]) {
    if (readOrder[0] === at) values[at] = await readAll(line[at], models[at]);
    const done = models[at].perturbations.length;
    const perturb = (config) => applyPerturbations(config, models[at + 1], events, done);
    line.push(fork(line[at], { perturb }));
  }
  const disposals = [];
  const dispose = (at) => (disposals[at] ??= ENDINGS[endings[at]](line[at]));
  const [first, ...rest] = disposalOrder;
  const isEarly = first !== readOrder[0] && !atOnce;
  if (isEarly) await dispose(first);
  const open = readOrder.filter((at) => !(isEarly && at === first));
  await Promise.all(open.map(async (at) => (values[at] ??= await readAll(line[at], models[at]))));

  const seen = { shared: 0, rebuilt: 0 };
  for (const at of open) {
    const unforked = getContainer(realise(models[at], { started: [], built: [], closing: [] }));
    expect(shapeOf(values[at])).toEqual(shapeOf(await readAll(unforked, models[at])));
    if (!values[at - 1]) continue;
    expectedSharing(models[at - 1], models[at]).forEach((isShared, place) => {
      if (isShared === undefined || values[at][place] === "failed") return;
      expect([place, values[at][place] === values[at - 1][place]]).toEqual([place, isShared]);
      seen[isShared ? "shared" : "rebuilt"]++;
    });
  }

  if (atOnce) await Promise.all(disposalOrder.map(dispose));
  for (const at of [first, ...rest]) {
    await dispose(at);
    const stillOpen = atOnce ? [] : disposalOrder.slice(disposalOrder.indexOf(at) + 1);
    const inUse = ingredientsOf(stillOpen.map((later) => values[later]));
    expect(events.closing.filter(([, , object]) => inUse.has(object))).toEqual([]);
  }
  const disposed = events.closing.map(([, , object]) => object);
  const references = models.map((each) => new Reference(each));
  const isCached = ({ label }) =>
    references.some((of) => of.labelled(label) && of.lifetime(of.labelled(label)) !== "prototype");
  const isPrototype = ({ label }) =>
    references.some((of) => of.labelled(label) && of.lifetime(of.labelled(label)) === "prototype");
  expect(new Set(disposed).size).toBe(disposed.length);
  expect(disposed.filter((object) => !isCached(object))).toEqual([]);
  expect(events.objects.filter((made) => !isPrototype(made) && !disposed.includes(made))).toEqual(
    [],
  );
  disposed.forEach((object, at) => {
    const ingredients = ingredientsOf(object);
    expect(disposed.slice(0, at).filter((earlier) => ingredients.has(earlier))).toEqual([]);
  });
  return seen;
}

test("a line of forks gives what new containers give, shares what no change reaches, and disposes each object once, in time or late", async () => {
  const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const ending = fc.constantFrom(...Object.keys(ENDINGS));
  const endings = fc.tuple(ending, ending, ending);
  const totals = { shared: 0, rebuilt: 0 };
  await fc.assert(
    fc.asyncProperty(
      applications,
      order,
      order,
      fc.boolean(),
      endings,
      fc.boolean(),
      async (...drawn) => {
        jit.hotReads = drawn[5] ? 0 : 200;
        const seen = await compare(...drawn);
        for (const key in seen) totals[key] += seen[key];
      },
    ),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 20261221),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
    },
  );
  expect(Math.min(totals.shared, totals.rebuilt)).toBeGreaterThan(50);
});
