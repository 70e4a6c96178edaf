// The rules of docs/transactions.md, for one library on one database. src/rules.slow.test.ts runs it.
import { after, before, beforeEach, describe } from "node:test";
import conflicts from "./conflicts.mjs";
import connections from "./connections.mjs";
import particulars from "./particulars.mjs";
import { hasServer, library, observe } from "./pair.mjs";
import rules from "./rules.mjs";
import sandbox from "./sandbox.mjs";
import standIn from "./stand-in.mjs";

const parts = {
  rules,
  conflicts,
  standIn,
  sandbox,
  particulars,
  ...(hasServer && { connections }),
};

describe("transactions", () => {
  before(async () => {
    for (const table of ["notes", "counters"]) await observe(`drop table if exists ${table}`);
    await observe("create table notes (name varchar(40) primary key)");
    await observe("create table counters (id int primary key, n int)");
    await observe("insert into counters values (1, 0), (2, 0)");
  });
  after(() => library.close());

  for (const [name, addTests] of Object.entries(parts))
    describe(name, { timeout: 240_000 }, () => {
      beforeEach(async () => {
        await observe("delete from notes");
        await observe("update counters set n = 0");
      });
      addTests();
    });
});
