import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";

/**
 * The Brotli bytes of the files in a folder. A first visit fetches those at the top of the site, and no others.
 * @param {string} folder
 */
export function brotliBytes(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.reduce((sum, file) => sum + brotliCompressSync(readFileSync(join(folder, file.name))).length, 0);
}
