import { brotliBytes } from "./first-load.js";
import { DIST } from "./static-server.js";

// The aim is 250,000, and docs/performance.md says why it is missed. This keeps the gap from growing.
const LIMIT = 385_000;
const bytes = brotliBytes(DIST);
console.log(`The first load is ${bytes} bytes with Brotli. The limit is ${LIMIT}.`);
process.exitCode = bytes > LIMIT ? 1 : 0;
