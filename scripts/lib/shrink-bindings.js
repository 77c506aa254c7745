// Makes the script that wasm-bindgen writes for the page smaller. Trunk's own minifier cannot parse it.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { minify } from "terser";

/** An import, in the script and in the WebAssembly. Its hash would not compress. */
const IMPORT = /(__wbg_\w+?_)[0-9a-f]{16}/g;

process.chdir(String(process.env.TRUNK_STAGING_DIR));
const scriptFile = String(readdirSync(".").find((file) => /^page-\w+\.js$/.test(file)));
const wasmFile = scriptFile.replace(".js", "_bg.wasm");
const script = readFileSync(scriptFile, "utf8");
const imports = [...new Set(script.match(IMPORT))];

/**
 * Puts a count of the same length in place of each hash, so that nothing in the WebAssembly moves.
 * @param {string} text
 */
function numbered(text) {
  return text.replace(IMPORT, (name, /** @type {string} */ stem) => {
    const namesakes = imports.filter((other) => other.startsWith(stem));
    return stem + String(namesakes.indexOf(name)).padStart(16, "0");
  });
}

writeFileSync(wasmFile, numbered(readFileSync(wasmFile, "latin1")), "latin1");
writeFileSync(scriptFile, String((await minify(numbered(script), { module: true })).code));
