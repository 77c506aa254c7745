// Measures the release page, and prints the tables of docs/performance.md.
// Arguments choose the numbers of rows: scripts/bench 1000 100000

import { cpus, totalmem } from "node:os";
import { chromium } from "@playwright/test";
import { LAUNCH } from "../scripts/lib/chromium.js";
import { shown } from "./figures.js";
import { measureLargeBooks } from "./large-books.js";
import { measureSlowLine } from "./slow-line.js";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1e4, 1e5, 1e6];
if (!sizes.every((rows) => Number.isInteger(rows) && rows >= 1000)) {
  console.error("error: each argument is a number of rows, from 1000 up: scripts/bench 1000 100000");
  process.exit(2);
}

const browser = await chromium.launch(LAUNCH);
try {
  const machine = `${cpus().length} × ${cpus()[0].model}, ${shown(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Chromium ${browser.version()}. Times are in milliseconds.`);
  await measureSlowLine(browser);
  await measureLargeBooks(browser, sizes);
} finally {
  await browser.close();
}
