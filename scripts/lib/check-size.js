// Prints what each program of the release site weighs with Brotli, and fails if a first visit has grown.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { DIST } from "./static-server.js";

const CEILING_KB = 450;
/** No plain change reaches the ceiling (docs/performance.md says why), so what fails is growth past this. */
const GUARD_KB = 570;

/**
 * @param {string} folder
 * @param {string} prefix Of the names of the files that count.
 */
function kilobytes(folder, prefix = "") {
  const files = readdirSync(folder, { withFileTypes: true }).filter((it) => it.isFile() && it.name.startsWith(prefix));
  const sizes = files.map((file) => brotliCompressSync(readFileSync(join(folder, file.name))).length);
  return Math.ceil(sizes.reduce((sum, size) => sum + size, 0) / 1000);
}

// A first visit fetches the files at the top of the site, and no others.
const firstLoad = kilobytes(DIST);
const workers = join(DIST, String(readdirSync(DIST).find((name) => name.startsWith("worker-"))));
const standing = firstLoad > CEILING_KB ? `${firstLoad - CEILING_KB} KB over` : "within";
console.log(`The first load is ${firstLoad} KB with Brotli, ${standing} its ceiling of ${CEILING_KB} KB.`);
const [workbooks, notices] = ["workbooks", "notices"].map((name) => kilobytes(workers, name));
console.log(`On first use, workbooks and papers add ${workbooks} KB, and notices ${notices} KB.`);
if (firstLoad > GUARD_KB) {
  console.error(`error: the first load has grown past ${GUARD_KB} KB. Move what few visits need into a worker.`);
  process.exitCode = 1;
}
