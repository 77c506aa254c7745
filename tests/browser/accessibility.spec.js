import AxeBuilder from "@axe-core/playwright";
import {
  FACTOR,
  RIGHTS,
  XYZ_BOOK,
  button,
  expect,
  expectColumn,
  field,
  manyClients,
  open,
  showTab,
  test,
} from "./support.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });

    test("every view meets WCAG 2.2 AA", async ({ page, site }) => {
      await open(page, site);
      for (const view of ["Positions", "Allocation", "Strikes", "Journal", "Working"]) {
        await showTab(page, view);
        await expectAccessible(page);
      }
      await showTab(page, "Positions");
      await button(page, "Why?").first().click();
      const closed = page.locator("details:not([open]) > summary");
      while (await closed.count()) await closed.first().click();
      await field(page, "Booked by the exchange").fill(XYZ_BOOK);
      await expectAccessible(page);
    });

    test("so do errors, questions and a long table", async ({ page, site }) => {
      await open(page, site + FACTOR, manyClients(2_000));
      await expectAccessible(page);
      await page.goto(site + RIGHTS);
      await expectAccessible(page);
      await button(page, "Open it in place of my work").click();
      await field(page, "Offer price (X)").fill("free");
      await field(page, "Positions").fill("Client,Position\nA,1.5");
      await expectAccessible(page);
      await page.goto(`${site}#v=9`);
      await expectAccessible(page);
    });
  });
}

test("the main job can be done by keyboard alone", async ({ page, site }) => {
  const tabTo = async (control) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press("Tab");
      if (await control.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab does not reach ${control}`);
  };
  await open(page, site);
  await tabTo(button(page, "Clear the example"));
  await page.keyboard.press("Enter");
  await expect(field(page, "Kind of event")).toBeFocused();
  for (const [label, text] of [
    ["New shares (n)", "1"],
    ["For shares held (m)", "4"],
    ["Offer price (X)", "8"],
    ["Closing price (Spot)", "18"],
    ["Positions", XYZ_BOOK],
  ]) {
    await tabTo(field(page, label));
    await page.keyboard.type(text);
  }
  await tabTo(page.getByRole("tab", { name: "Positions" }));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expectColumn(page, "Strikes", "New strike", ["16.00"]);
});
