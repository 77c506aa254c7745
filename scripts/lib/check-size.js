import { brotliBytes } from "./first-load.js";
import { DIST } from "./static-server.js";

const LIMIT = 450_000;
const bytes = brotliBytes(DIST);
console.log(`The first load is ${bytes} bytes with Brotli. The limit is ${LIMIT}.`);
process.exitCode = bytes > LIMIT ? 1 : 0;
