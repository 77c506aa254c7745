import { writeFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";
import { LAUNCH } from "../../scripts/lib/chromium.js";
import { workbook } from "./support/files.js";
import { expect, expectColumn, expectNoFigures, field, open, status, test } from "./support/page.js";

const DOUBLE = "#v=1&kind=factor&value=2";
const OVER_200_MB = 200_000_001;

// Past 512 MiB an allocation fails, in the page and in its worker, and so does the test.
test.use({ launchOptions: { ...LAUNCH, args: [...LAUNCH.args, "--js-flags=--wasm-max-mem-pages=8192"] } });

async function openFile(page, site, name, contents) {
  const path = test.info().outputPath(name);
  await writeFile(path, contents);
  await open(page, site + DOUBLE);
  await field(page, "Open a file").setInputFiles(path);
}

async function expectRefusal(page, limit) {
  await expect(page.locator(".fault", { hasText: limit }).first()).toBeVisible();
  await expectNoFigures(page);
}

test("the cap on memory is in force", async ({ page }) => {
  await expect(page.evaluate(() => new WebAssembly.Memory({ initial: 1 }).grow(8192))).rejects.toThrow("RangeError");
});

test("two million rows are answered", async ({ page, site }) => {
  await openFile(page, site, "book.csv", `client,position\n${"A,1\n".repeat(2_000_000)}`);
  await expectColumn(page, "Positions", "After", ["4,000,000"]);
});

test("one row more is refused", async ({ page, site }) => {
  await openFile(page, site, "book.csv", `client,position\n${"A,1\n".repeat(2_000_001)}`);
  await expectRefusal(page, "limit of 2,000,000 rows");
});

test("one enormous line is refused", async ({ page, site }) => {
  await openFile(page, site, "book.csv", `client,position\nA,1\n${"x".repeat(150_000_000)}`);
  await expectRefusal(page, "limit of 100,000 bytes");
});

test("a file over 200 MB is refused", async ({ page, site }) => {
  await openFile(page, site, "book.csv", Buffer.alloc(OVER_200_MB, "A,1\n"));
  await expectRefusal(page, "limit of 200 MB");
});

test("a link that unpacks to over 200 MB is refused", async ({ page, site }) => {
  const positions = deflateRawSync(Buffer.alloc(OVER_200_MB, "1")).toString("base64url");
  await open(page, `${site}${DOUBLE}&positions=${positions}`);
  await expect(page.getByRole("region", { name: "This link cannot be opened" })).toContainText("limit of 200 MB");
  await expectNoFigures(page);
});

test("a workbook that unpacks to over 200 MB is refused", async ({ page, site }) => {
  await openFile(page, site, "book.xlsx", workbook({ Book: Buffer.alloc(OVER_200_MB, " ") }));
  await expectRefusal(page, "limit of 200 MB");
});

test("a workbook with a stray cell in its far corner is answered", async ({ page, site }) => {
  const cells = { A1: "Client", B1: "Position", A2: "A", B2: "7", XFD1048576: "x" };
  const xml = Object.entries(cells).map(([at, text]) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`);
  const rows = `<row r="1">${xml[0]}${xml[1]}</row><row r="2">${xml[2]}${xml[3]}</row><row r="1048576">${xml[4]}</row>`;
  const sheet = `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData></worksheet>`;
  await openFile(page, site, "book.xlsx", workbook({ Book: Buffer.from(sheet) }));
  await expect(status(page)).toContainText("14 after");
});
