import { countVariableUses, outerUses, testsOuterVariable } from "./variables.js";

test.each([
  ["() => [db, db.url, db?.query(1), other.db, ...db]", ["", ".url", "?.query(", ""]],
  ["() => { while (db) { switch (db) {} } }", ["", ""]],
  ["(a) => a ? db : 0", [""]],
  ["() => ({ db: 1, a: db })", [""]],
  ["({ a: [db] }) => db", []],
  ["(db,a=f(1))=>db", []],
  ["()=>{const{db}=f();return db}", []],
  ["()=>{let a=1,db=2;return db}", []],
  ["()=>({db:1,a:2,db(x){}})", []],
  ["class{db;a;db;}", []],
  ["class { a() { return db; } }", [""]],
  ["() => { let a = 1, db = 2; return db; }", []],
  ["() => { function db() {} return db; }", []],
  ["() => { try {} catch (db) { return db; } }", []],
])("%j uses the outer db as %j", (text, uses) => {
  expect(outerUses(text, "db")).toEqual(uses);
});

test("a name that is no identifier is never used as a pattern", () => {
  expect(outerUses("() => aXb", "a.b")).toEqual([]);
});

test.each([
  ["() => { if (flag) {} }", true],
  ["()=>{switch(flag){}}", true],
  ["() => ! flag", true],
  ["() => flag ? 1 : 2", true],
  ["() => flag && 1", true],
  ["()=>flag||1", true],
  ["() => flag ?? 1", true],
  ["() => flag !== 1", true],
  ["() => flag2 ? 1 : 2", true],
  ["() => nullable ? 1 : 2", true],
  ["(flag) => flag ? 1 : 2", false],
  ["() => { if (state.flag) {} }", false],
  ["() => { if (isOn()) {} }", false],
  ["() => !list[0] || !state?.flag", false],
  ["(a) => 1 === a || null == a || undefined === a || this === a", false],
  ["(a) => { if (typeof a) {} if (await a) {} }", false],
  ["() => [flag]", false],
])("whether %j branches on an outer variable: %p", (text, expected) => {
  expect(testsOuterVariable(text)).toBe(expected);
});

test.each([
  ["(c) => { const pool = c.infra.db; return [lazy(pool), () => pool]; }", 2],
  ["(c) => { const pool = c.infra.db; return [lazy(pool), lazy(infra.db)]; }", 0],
])("%j names the variable for a child's field %i times", (text, count) => {
  expect(countVariableUses(text, "infra.db")).toBe(count);
});
