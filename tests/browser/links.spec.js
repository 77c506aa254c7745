import {
  FACTOR,
  FIVE_CLIENTS,
  RIGHTS,
  XYZ_BOOK,
  button,
  copied,
  expect,
  expectColumn,
  expectNoFigures,
  field,
  figure,
  manyClients,
  open,
  paste,
  status,
  test,
} from "./support/page.js";

test("a copied link gives a colleague the same figures, with positions only if chosen", async ({
  page,
  site,
  browser,
}) => {
  await open(page, site + RIGHTS, XYZ_BOOK);
  const termsOnly = await copied(page, button(page, "Copy link"));
  await button(page, "Close").click();
  await field(page, "Put the positions in the link").check();
  const whole = await copied(page, button(page, "Copy link"));
  await expect(page.locator(".message")).toContainText("Anyone who has it can read the positions");

  const colleague = await (await browser.newContext()).newPage();
  await open(colleague, termsOnly);
  await expect(figure(colleague, "Contract size")).toHaveText("100 → 112.5");
  await expect(field(colleague, "Positions")).toHaveValue("");
  await colleague.goto(whole);
  await expectColumn(colleague, "Positions", "After", ["90", "10", "-3"]);
  expect(colleague.url()).toBe(site);
  await colleague.context().close();
});

test("a cut, altered or newer link gives a message and no figures", async ({ page, site, context }) => {
  await open(page, site + RIGHTS);
  const link = await copied(page, button(page, "Copy link"));
  const damaged = [
    [link.slice(0, -1), "cut short or altered"],
    [link.replace("price=8", "price=9"), "cut short or altered"],
    [link.replace("v=1", "v=2"), "newer"],
    [`${site}#event=none`, "not among the published events"],
  ];
  for (const [address, message] of damaged) {
    const tab = await context.newPage();
    await open(tab, address);
    await expect(tab.getByRole("region", { name: "This link cannot be opened" })).toContainText(message);
    await expectNoFigures(tab);
  }
});

test("a link asks before it replaces work", async ({ page, site }) => {
  await open(page, site + FACTOR, FIVE_CLIENTS);
  const doubled = `${site}#v=1&kind=factor&value=2`;
  await page.goto(doubled);
  await expectNoFigures(page);
  await button(page, "Keep my work").click();
  await expect(status(page)).toContainText("312 after");
  await page.goto(doubled);
  await button(page, "Use its terms with my positions").click();
  await expect(status(page)).toContainText("596 after");
});

test("a reload loses nothing, and another tab has none of it", async ({ page, site, context }) => {
  await open(page, site + FACTOR);
  await paste(page, manyClients(50_000));
  await field(page, "Factor").fill("2 and a bit");
  await page.reload();
  await expect(field(page, "Factor")).toHaveValue("2 and a bit");
  await field(page, "Factor").fill("2");
  await expect(status(page)).toContainText("50,000 rows read");

  const other = await context.newPage();
  await open(other, site);
  await expect(other.getByText("Worked example.")).toBeVisible();
  expect(await context.storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
});

test("a link opens after a mail program has escaped or wrapped it", async ({ page, site, context }) => {
  await open(page, site + RIGHTS);
  const link = await copied(page, button(page, "Copy link"));
  const fragment = link.split("#")[1];
  for (const address of [link.replaceAll("&", "&amp;"), `${site}#${encodeURIComponent(fragment)}`]) {
    const tab = await context.newPage();
    await open(tab, address);
    await expect(figure(tab, "Contract size")).toHaveText("100 → 112.5");
  }
  const tab = await context.newPage();
  await open(tab, site);
  await paste(tab, `https://filter.example/?url=${encodeURIComponent(link)}&data=05`);
  await expect(figure(tab, "Contract size")).toHaveText("100 → 112.5");
});

test("a setting that came with a link is in view", async ({ page, site }) => {
  await open(page, `${site + RIGHTS}&size_decimals=0`);
  await expect(page.getByText("Decimals in a size: 0")).toBeVisible();
});
