// Makes the script that wasm-bindgen writes for the page smaller. Trunk's own minifier cannot parse it.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { minify } from "terser";

/** A name that the script and the WebAssembly share. Its hash would not compress. */
const HASHED = /__wbg_\w+_[0-9a-f]{16}|wasm_bindgen_[0-9a-f]+___convert\w+/g;
/** Leptos brings these for server functions, which the page has none of. index.html removes their other half. */
const STREAM_CLASSES = /^export class IntoUnderlying[^]*?^if \(Symbol\.dispose\).*$/gm;

process.chdir(String(process.env.TRUNK_STAGING_DIR));
const scriptFile = String(readdirSync(".").find((file) => /^page-\w+\.js$/.test(file)));
const wasmFile = scriptFile.replace(".js", "_bg.wasm");
const script = readFileSync(scriptFile, "utf8").replace(STREAM_CLASSES, "");
const names = [...new Set(script.match(HASHED))];

/**
 * Puts a number of the same length in place of each name, so that nothing in the WebAssembly moves.
 * @param {string} text
 */
function numbered(text) {
  return text.replace(HASHED, (name) => String(names.indexOf(name)).padStart(name.length, "_"));
}

writeFileSync(wasmFile, numbered(readFileSync(wasmFile, "latin1")), "latin1");
writeFileSync(scriptFile, String((await minify(numbered(script), { module: true })).code));
