import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../../dev/acceptance/src/browser.js";
import { tempFolder } from "../../../dev/acceptance/src/processes.js";
import { FILE, SHOP, specwire } from "../../fixtures/command.js";

const fixture = (target) => join(FILE, "..", target);
const STORE = fixture("pictures.ts#Store");

let browser;
let page;
let faults = [];
const urls = new Map();

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1366, height: 657 } });
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
});
afterAll(() => browser.close());
afterEach(() => {
  const found = faults;
  faults = [];
  expect(found).toEqual([]);
});

async function open(target, hash = "", ...flags) {
  const key = [target, ...flags].join(" ");
  if (!urls.has(key)) {
    const file = join(tempFolder(), "graph.html");
    const ended = await specwire(["graph", target, ...flags, "--format", "html", "--out", file]);
    expect(ended).toMatchObject({ code: 0 });
    urls.set(key, pathToFileURL(file).href);
  }
  await page.goto("about:blank");
  await page.goto(urls.get(key) + hash);
}

/** The page is drawn when its URL changes, which is a moment after the action. */
async function after(action) {
  await page.evaluate(
    `void (window.drawn = new Promise((done) => addEventListener("hashchange", () => done(), { once: true })))`,
  );
  await action();
  await page.evaluate("window.drawn");
}
const button = (name) => page.getByRole("button", { name, exact: true });
const press = (name) => after(() => button(name).press("Enter"));
const box = (address) => page.locator(`.box[data-address="${address}"]`);
const panel = () => page.locator("#panel").innerText();
const selection = () => page.locator("#panel h2").allInnerTexts();
const list = async (name) =>
  (await page.getByRole("list", { name, exact: true }).locator("li").allTextContents()).map(
    (text) => text.trim(),
  );
async function find(query) {
  await page.getByRole("searchbox").fill(query);
  await after(() => page.keyboard.press("Enter"));
}

/** The boxes that are wholly on the screen, with their names uncut and 11 pixels high or more. */
const readable = () =>
  page.evaluate(`[...document.querySelectorAll(".box[data-address]")].filter((box) => {
    const [room, rect] = [document.getElementById("graph"), box].map((one) => one.getBoundingClientRect());
    const name = box.querySelector(".name");
    const size = (parseFloat(getComputedStyle(name).fontSize) * rect.width) / box.offsetWidth;
    return size >= 11 && name.scrollWidth <= name.clientWidth &&
      rect.left >= room.left && rect.right <= room.right && rect.top >= room.top && rect.bottom <= room.bottom;
  }).map((box) => box.dataset.address).sort()`);

test("12 modules that all need one another open on their names", async () => {
  await open(fixture("pictures.ts#Dense"));
  expect(await readable()).toHaveLength(12);
  await box("module0").hover();
  expect(await page.locator(".box.needed").count()).toBe(11);
});

test("modules fold and unfold by keyboard, and the focus stays on the control", async () => {
  await open(STORE);
  await press("Fold billing");
  await press("Fold infra");
  expect(await readable()).toEqual(expect.arrayContaining(["billing", "infra", "orders"]));
  await after(() => page.keyboard.press("Enter"));
  expect([await box("infra").count(), await box("infra.db").count()]).toEqual([0, 1]);
  await press("Fold all");
  expect(await readable()).toEqual(["", "billing", "infra"]);
});

test("no line passes behind a box", async () => {
  await open(STORE);
  const crossings =
    await page.evaluate(`[...document.querySelectorAll("#picture .line")].map((line) => {
    const length = Math.floor(line.getTotalLength());
    const points = Array.from({ length: length - 4 }, (_, at) => line.getPointAtLength(at + 2));
    return [...document.querySelectorAll(".box")].filter((box) => points.some(({ x, y }) =>
      x > box.offsetLeft && x < box.offsetLeft + box.offsetWidth && y > box.offsetTop && y < box.offsetTop + box.offsetHeight)).length;
  })`);
  expect(crossings).toEqual(Array(10).fill(0));
});

test("lifetimes are told in words, and differ in shape", async () => {
  await open(STORE);
  const shapes =
    await page.evaluate(`["orders", "infra.db", "report", "billing.method"].map((address) =>
    getComputedStyle(document.querySelector('[data-address="' + address + '"] .mark')))
    .map(({ clipPath, borderRadius }) => clipPath + borderRadius)`);
  expect(new Set(shapes).size).toBe(4);
  await after(() => box("infra.db").click());
  expect([await panel(), await box("infra.db").innerText()]).toEqual([
    expect.stringContaining("One for each tenant"),
    expect.stringContaining("per tenant"),
  ]);
  await find("requestId");
  expect(await panel()).toContain("One for each request");
});

test("the panel says how a field is needed, and why it is built", async () => {
  await open(STORE, "#at=orders");
  expect(await list("Needs")).toEqual(["billing.payments", "infra.sql", "report lazy"]);
  await find("infra.sql");
  expect(await list("Needs")).toEqual(["infra.db current", "infra.requestId current"]);
  await find("billing.card");
  expect(await list("Why it is built")).toEqual([
    "server",
    "orders",
    "billing.payments",
    'billing.card select branch "card"',
  ]);
});

test.each([
  ["payments", "billing.payments"],
  ["scoped", "infra.tenant"],
  ["BillingConfig", "billing"],
  ["CardPayments", "billing.card"],
  ["per request", "infra.requestId"],
])("searching for %s leads to %s", async (query, address) => {
  await open(STORE);
  await find(query);
  expect(await selection()).toEqual([address]);
});

test("the keys zoom straight after a search", async () => {
  await open(STORE);
  await find("payments");
  const { width } = await box("billing.payments").boundingBox();
  await page.keyboard.press("+");
  expect((await box("billing.payments").boundingBox()).width).toBeGreaterThan(width);
});

test("Back, reload and a link keep the selection and the folds", async () => {
  await open(STORE);
  await press("Fold infra");
  await find("payments");
  await after(() => box("billing.card").click());
  await page.reload();
  expect(await selection()).toEqual(["billing.card"]);
  await after(() => page.goBack());
  expect(await selection()).toEqual(["billing.payments"]);
  await press("Overview");
  await open(STORE, new URL(page.url()).hash);
  expect([await selection(), await box("infra").count()]).toEqual([["billing.payments"], 1]);
  await open(STORE, "#at=gone");
  expect(await page.getByRole("status").innerText()).toContain('no field or module "gone"');
});

test("buttons and keys zoom, and a drag pans without selecting", async () => {
  await open(STORE);
  const rect = () => box("billing.payments").boundingBox();
  const { width } = await rect();
  await button("Zoom in").press("Enter");
  await page.keyboard.press("+");
  const before = await rect();
  expect(before.width / width).toBeCloseTo(1.25 ** 2, 1);
  await page.mouse.move(before.x + 20, before.y + 20);
  await page.mouse.down();
  await page.mouse.move(before.x - 40, before.y + 20, { steps: 3 });
  await page.mouse.up();
  expect([Math.round(before.x - (await rect()).x), await selection()]).toEqual([60, []]);
  await button("Fit").press("Enter");
  expect((await rect()).width).toBeLessThan(width + 1);
});

test("a module that is off and holds only modules is drawn, with its switch", async () => {
  await open(fixture("pictures.ts#Switched"));
  expect(await box("messaging").innerText()).toContain("off, by messagingIsOn");
  await after(() => box("messagingIsOn").click());
  expect(await list("Turns on or off")).toEqual(["messaging off, by messagingIsOn"]);
  expect(await panel()).not.toContain("Needed by (0)");
  await find("mailer");
  expect(await panel()).toContain("off, by messagingIsOn, the switch of messaging");
});

test("a module's view has its fields, and the modules that need it or that it needs", async () => {
  await open(STORE, "#at=billing");
  expect(await readable()).toEqual([
    "",
    "billing.card",
    "billing.invoice",
    "billing.method",
    "billing.payments",
  ]);
  expect(await list("Needed by")).toEqual(["Store 1 use"]);
});

test("every field of a cycle shows a path", async () => {
  for (const path of ["a d a", "b c a b", "c a b c", "d a d"]) {
    await open(fixture("pictures.ts#Cyclic"), `#at=${path[0]}`);
    expect((await list("Cycle")).join(" ")).toBe(path);
  }
});

test("a value stays text", async () => {
  const text = "</script><img src=x><!--";
  await open(SHOP, "#at=parts.label", "--set", `parts.label=${text}`);
  expect(await panel()).toContain(text);
  expect([await page.locator("img").count(), await page.locator(".perturbed").count()]).toEqual([
    0, 1,
  ]);
});

test("among 500 fields, a field's neighbours are in view, and a list of 501 is whole", async () => {
  await open(fixture("large.ts#Logging"));
  await find("part3.service1");
  expect(await readable()).toEqual(
    expect.arrayContaining(["infra.log", "part3.service0", "part3.service3", "part3.service4"]),
  );
  await after(() => box("infra.log").click());
  expect([(await list("Needed by")).length, (await readable()).length]).toEqual([501, 21]);
});

test.each([
  ["Flat", "service999"],
  ["Grouped", "part39.service23"],
])("at 1,000 fields, %s is readable, and search leads to %s", async (name, address) => {
  await open(fixture(`large.ts#${name}`));
  expect((await readable()).length).toBeGreaterThan(30);
  if (name === "Grouped") await press("Unfold all");
  expect(await page.locator(".box").count()).toBe(1000);
  await find(address);
  expect([await selection(), await readable()]).toEqual([
    [address],
    expect.arrayContaining([address]),
  ]);
});
