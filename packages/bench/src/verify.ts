import assert from "node:assert/strict";
import type { Scenario } from "./scenarios.js";

export interface Made {
  readonly id: number;
  readonly dep0?: Made;
  readonly dep1?: Made;
}

/** Checks the objects of some operations: their classes, their wiring, and what is shared with what. */
export function verify(
  { kind, services, reads, replaced }: Scenario,
  operations: readonly (readonly Made[])[],
): void {
  const byId = new Map(services.map((service) => [service.id, service]));
  const earlier = new Map<number, Made>();
  for (const results of operations) {
    const current = new Map<number, Made>();
    const visit = (made: Made | undefined, id: number): void => {
      const service = byId.get(id);
      assert.ok(made && service);
      if (id === replaced) return assert.equal(made.id, -1);
      assert.equal(made.id, id);
      if (current.has(id)) return assert.ok(current.get(id) === made, `s${id} was built twice`);
      current.set(id, made);
      const isKept = service.lifetime === "singleton" && kind !== "test";
      if (earlier.has(id))
        assert.equal(earlier.get(id) === made, isKept, `s${id} has the wrong lifetime`);
      earlier.set(id, made);
      service.deps.forEach((dep, position) => visit(position ? made.dep1 : made.dep0, dep));
    };
    assert.equal(results.length, reads.length);
    results.forEach((made, position) => visit(made, reads[position]));
  }
}
