// Trunk gives a worker's files fixed names. This moves them into a folder named after their content, and tells
// the page, so that a cached worker of one release never meets the page of another.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";

const FILES = ["worker-start.js", "worker.js", "worker_bg.wasm"];

process.chdir(String(process.env.TRUNK_STAGING_DIR));
const hash = createHash("sha256");
for (const file of FILES) hash.update(readFileSync(file));
const folder = `worker-${hash.digest("hex").slice(0, 16)}`;
mkdirSync(folder);
for (const file of FILES) renameSync(file, `${folder}/${file}`);
writeFileSync("index.html", readFileSync("index.html", "utf8").replace("WORKER_FOLDER", folder));
