import { serve } from "./static-server.js";

const port = Number(process.env.PORT ?? 8080);
try {
  const { url } = await serve({ port });
  console.log(`Exdate is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`error: port ${port} cannot be used (${error}). Choose another: PORT=8081 scripts/serve`);
  process.exitCode = 1;
}
