import {
  FACTOR,
  FIVE_CLIENTS,
  RIGHTS,
  XYZ_BOOK,
  button,
  copied,
  downloaded,
  drop,
  expect,
  expectColumn,
  field,
  grid,
  manyClients,
  open,
  paste,
  saved,
  showMenu,
  showRows,
  showTab,
  status,
  test,
} from "./support/page.js";

const EIGHTH_MORE = "#v=1&kind=factor&value=1.125";

test("a large paste stays out of the box, and its rows scroll, sort and filter", async ({ page, site }) => {
  await open(page, site + EIGHTH_MORE);
  await paste(page, manyClients(300_000));
  await expect(status(page)).toContainText("300,000 rows read");
  await expect(field(page, "Positions")).toHaveValue("");
  await field(page, "Positions").press("x");
  const rows = grid(page, "Positions").locator("tbody tr");
  await expect(rows).toHaveCount(12);

  await page.getByRole("group", { name: "Rows of Positions" }).press("End");
  await expect(rows.last()).toContainText("C0300000");
  await expect(rows.last()).toContainText("2,700,000");
  await button(page, "After").click();
  await expect(rows.first()).toContainText("C0000001");
  await button(page, /^After/).click();
  await expect(rows.first()).toContainText("C0300000");
  await page.getByLabel("Filter").fill("c0012345");
  await expectColumn(page, "Positions", "After", ["111,105"]);
});

test("a large paste with letters outside ASCII arrives whole, and is saved whole", async ({ page, site }) => {
  const book = `${manyClients(30_000).replaceAll("\tC0", "\tÇ😀")}\nABC\tŽofie 😀\t16`;
  await open(page, site + EIGHTH_MORE);
  await paste(page, book);
  await expect(status(page)).toContainText("30,001 rows read");
  await page.getByLabel("Filter").fill("žofie");
  await expectColumn(page, "Positions", "Client", ["Žofie 😀"]);
  await expectColumn(page, "Positions", "After", ["18"]);
  const { bytes } = await saved(page, "Save scenario");
  expect(JSON.parse(bytes).positions).toBe(book);
});

test("a long read shows its progress and no figures, and a long save shows its progress", async ({ page, site }) => {
  await open(page, site + EIGHTH_MORE, FIVE_CLIENTS);
  await expect(status(page)).toContainText("5 rows read");
  const seen = await page.evaluateHandle(() => {
    // With this clock all work is long, on any machine.
    let now = Date.now();
    Date.now = () => (now += 1000);
    const seen = new Set();
    new MutationObserver(() => {
      const figures = document.querySelector(".figures, .grid tbody tr");
      if (document.querySelector("progress")) seen.add(figures ? "progress beside figures" : "progress");
      if (/Writing: \d+%/.test(document.querySelector(".message")?.textContent)) seen.add("writing");
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return seen;
  });
  await paste(page, manyClients(30_000));
  await expect(status(page)).toContainText("30,000 rows read");
  await saved(page, "Save scenario");
  expect(await seen.evaluate((seen) => [...seen])).toEqual(["progress", "writing"]);
});

test("a saved workbook, dropped back in, is the next event's book; its code loads only then", async ({
  page,
  site,
}) => {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await open(page, site + FACTOR, FIVE_CLIENTS);
  await expect(status(page)).toContainText("312 after");
  expect(fetched.filter((url) => url.includes("worker"))).toEqual([]);

  const { name, bytes } = await saved(page, "Save Excel workbook");
  expect(name).toBe("factor-result.xlsx");
  expect(fetched.join()).toMatch(/worker-[0-9a-f]{16}\/worker-start\.js/);
  await drop(page, name, bytes);
  await button(page.getByRole("group", { name: "Sheets" }), "Ex-date book").click();
  await expectColumn(page, "Positions", "Before", ["5", "6", "186", "10", "105"]);
});

test("copies and CSV files keep codes as text and follow the chosen decimal mark", async ({ page, site }) => {
  await open(page, site + RIGHTS, "Client,Position\n0010,-4\n=1+1,8");
  await showTab(page, "Journal");
  const book = grid(page, "Ex-date book");
  const text = await copied(page, button(book, "Copy for Excel"));
  expect(text).toContain("\t112.5\t-4");
  expect(text).not.toMatch(/\t(0010|=1\+1)\t/);

  await showMenu(page);
  await field(page, "Decimal mark in copies and CSV files").selectOption("comma");
  await page.keyboard.press("Escape");
  const { bytes } = await downloaded(page, button(book, "Save CSV"));
  expect(bytes.toString()).toMatch(/^\ufeffMember;.*;112,5;-4/s);
  await drop(page, "after.csv", bytes);
  await showTab(page, "Positions");
  await expectColumn(page, "Positions", "Client", ["=1+1", "0010"]);
});

test("the JSON has the ex-date book", async ({ page, site }) => {
  await open(page, site + FACTOR, FIVE_CLIENTS);
  const { bytes } = await saved(page, "Save JSON");
  expect(JSON.parse(bytes).after.map((row) => row.position)).toEqual([5, 6, 186, 10, 105]);
});

test("a client named <b>A</b> stays text", async ({ page, site }) => {
  await open(page, site + RIGHTS, XYZ_BOOK.replace(",A,", ",<b>A</b>,"));
  await showRows(page);
  await expectColumn(page, "Positions", "Client", ["C", "<b>A</b>", "B"]);
  await button(page, "Why?").nth(1).click();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#paper")).toContainText("<b>A</b>");
  await expect(page.locator('b:text-is("A")')).toHaveCount(0);
});

test("one filter holds for all views", async ({ page, site }) => {
  await open(page, site + EIGHTH_MORE, manyClients(50));
  await field(page, "Filter").fill("c0000042");
  await expectColumn(page, "Positions", "After", ["378"]);
  await showTab(page, "Journal");
  await expect(field(page, "Filter")).toHaveValue("c0000042");
  await expectColumn(page, "Journal", "Quantity", ["42"]);
});

test("a copy begins within the click, as Safari demands", async ({ page, site }) => {
  await open(page, site + EIGHTH_MORE, manyClients(50));
  const during = await page.evaluateHandle(() => {
    const [during, write] = [[], navigator.clipboard.write];
    navigator.clipboard.write = (items) => {
      during.push(window.event?.type);
      return write.call(navigator.clipboard, items);
    };
    return during;
  });
  expect(await copied(page, button(page, "Copy for Excel"))).toContain("C0000050");
  expect(await during.jsonValue()).toEqual(["click"]);
});
