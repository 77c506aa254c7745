// Prints what each program of the release site weighs with Brotli, and fails if a first visit weighs too much.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { DIST } from "./static-server.js";

const LIMIT_KB = 450;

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
console.log(`The first load is ${firstLoad} KB with Brotli. The limit is ${LIMIT_KB} KB.`);
console.log(`On first use, workbooks add ${kilobytes(workers, "workbooks")} KB and notices ${kilobytes(workers, "notices")} KB.`);
process.exitCode = firstLoad > LIMIT_KB ? 1 : 0;
