// Measures the release page beside its two peers, and prints the table of docs/performance.md.
// Arguments choose the sizes: scripts/bench 1000 100000

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import Papa from "papaparse";
import { LAUNCH } from "../scripts/lib/chromium.js";
import { brotliBytes } from "../scripts/lib/first-load.js";
import { DIST, serve } from "../scripts/lib/static-server.js";
import { SHAPES, TERMS, book } from "./books.js";
import { adjust, factor, group } from "./peer/adjust.js";
import { install, probe } from "./probes.js";
import { recalculate } from "./spreadsheet.js";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1e3, 1e4, 1e5, 1e6];
/** Its ranking formula takes time in the square of the rows. */
const LARGEST_SPREADSHEET = 1e4;
const CLOSES = ["8.41", "8.42", "8.43", "8.44", "8.45", "8.46", TERMS.spot];

const server = await serve({ folder: fileURLToPath(new URL("..", import.meta.url)) });
const browser = await chromium.launch(LAUNCH);
const EXDATE = `${server.url}dist/#v=1&kind=rights&underlying=KAP&${new URLSearchParams(TERMS)}`;
const PEER = `${server.url}bench/peer/`;

/** @param {number[]} values */
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
/** @param {number} value */
const shown = (value) => value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });

/**
 * Pastes a book into a fresh page, and types in the closing price.
 * @param {string} address
 * @param {string} text
 * @param {number} contracts What the status line must end with.
 */
async function visit(address, text, contracts) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
  await page.addInitScript(install);
  await page.goto(address, { waitUntil: "networkidle" });
  const load = await probe(page, "paste", text);
  const keystrokes = [];
  for (const close of CLOSES) keystrokes.push((await probe(page, "keystroke", close)).ms);
  assert.match(String(await page.getByRole("status").textContent()), RegExp(` ${shown(contracts)} after\\.$`));
  return { page, load, keystroke: median(keystrokes) };
}

/**
 * Scrolls, exports, sorts and filters, and holds every exported position equal to the JavaScript peer's.
 * @param {import("@playwright/test").Page} page
 * @param {import("./peer/adjust.js").Lot[]} lots
 */
async function useTable(page, lots) {
  const scrolls = [];
  for (const share of [0.2, 0.4, 0.6, 0.8, 1]) scrolls.push((await probe(page, "scroll", share)).ms);
  const lastRow = await page.locator("tbody tr").last().getAttribute("aria-rowindex");
  assert.equal(lastRow, await page.locator("table").getAttribute("aria-rowcount"));

  const [download, save] = await Promise.all([page.waitForEvent("download", { timeout: 0 }), probe(page, "saveCsv")]);
  const csv = Papa.parse(readFileSync(await download.path(), "utf8"), { header: true, skipEmptyLines: true });
  const ours = /** @type {Record<string, string>[]} */ (csv.data).map((row) =>
    [row.Member, row.Client, row.Expiry, row.Type, Number(row.Strike), row.After].join(),
  );
  const theirs = lots.flatMap(({ member, series: [, expiry, type, strike], sign, accounts, undistributed }) =>
    [...accounts, ...(undistributed ? [{ client: "", after: undistributed }] : [])].map(({ client, after }) =>
      [member, client, expiry, type.toLowerCase(), Number(strike), sign * after].join(),
    ),
  );
  assert.ok(ours.sort().join("\n") === theirs.sort().join("\n"), "Exdate and the JavaScript peer disagree");

  const [sort, filter] = [await probe(page, "sort"), await probe(page, "filter", "c00001")];
  return { scroll: median(scrolls), save, sort, filter, megabytes: await probe(page, "megabytes") };
}

/**
 * @param {string} shape
 * @param {number} rows
 */
async function measure(shape, rows) {
  const text = book(shape, rows);
  const lots = group(
    text
      .split("\n")
      .slice(1)
      .map((line) => line.split("\t")),
  );
  const contracts = adjust(lots, factor(TERMS));
  /** @type {Awaited<ReturnType<typeof visit>>[][]} */
  const [ours, theirs] = [[], []];
  let table;
  // In turns, so that a noisy moment falls on both.
  for (let run = 0; run < (rows < 1e6 ? 7 : 3); run++) {
    ours.push(await visit(EXDATE, text, contracts));
    table ??= await useTable(ours[run].page, lots);
    await ours[run].page.close();
    theirs.push(await visit(PEER, text, contracts));
    await theirs[run].page.close();
  }
  assert.ok(table);
  const [load, peerLoad] = [ours, theirs].map((runs) => median(runs.map((run) => run.load.ms)));
  const [key, peerKey] = [ours, theirs].map((runs) => median(runs.map((run) => run.keystroke)));
  const sheet = rows <= LARGEST_SPREADSHEET ? recalculate(lots) : undefined;
  if (sheet)
    assert.deepEqual(
      sheet.after,
      lots.flatMap((lot) => lot.accounts.map((account) => account.after)),
    );
  const stall = Math.max(
    median(ours.map((run) => run.load.stall)),
    table.save.stall,
    table.sort.stall,
    table.filter.stall,
  );
  /** @param {number} peer @param {number} own */
  const beside = (peer, own) => `${shown(peer)} (${shown(peer / own)}×)`;
  const times = [table.scroll, table.sort.ms, table.filter.ms, table.save.ms, stall, table.megabytes].map(shown);
  const spreadsheet = sheet ? beside(sheet.ms, key) : "";
  return [
    shape,
    shown(rows),
    shown(load),
    beside(peerLoad, load),
    shown(key),
    beside(peerKey, key),
    spreadsheet,
    ...times,
  ];
}

const HEADINGS = [
  "Book",
  "Rows",
  "Load",
  "JavaScript",
  "Keystroke",
  "JavaScript",
  "LibreOffice",
  "Scroll",
  "Sort",
  "Filter",
  "Save CSV",
  "Longest stall",
  "Memory, MB",
];
/** @param {string[]} cells */
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${shown(totalmem() / 2 ** 30)} GiB, Chromium ${browser.version()}`,
  );
  console.log(`First load: ${shown(brotliBytes(DIST) / 1000)} KB with Brotli. Times are in milliseconds.\n`);
  printRow(HEADINGS);
  printRow(HEADINGS.map((_, index) => (index ? "--:" : "---")));
  for (const shape of Object.keys(SHAPES)) for (const rows of SIZES) printRow(await measure(shape, rows));
} finally {
  await browser.close();
  server.close();
}
