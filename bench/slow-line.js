// A first visit to a link, on a slow phone line.

import { serve } from "../scripts/lib/static-server.js";
import { LINK } from "./books.js";
import { median, shown, table } from "./figures.js";

const BYTES_A_SECOND = 1.6e6 / 8;
const LATENCY_MS = 150;
const VISITS = 5;

/** Runs in the page, before its own scripts. */
function markFirstFigure() {
  new MutationObserver((_, observer) => {
    if (!/Factor \d/.test(document.querySelector("[role=status]")?.textContent ?? "")) return;
    observer.disconnect();
    // A task queued in a frame runs once that frame is drawn.
    requestAnimationFrame(() => setTimeout(() => performance.mark("first-figure")));
  }).observe(document, { childList: true, characterData: true, subtree: true });
}

/** Runs in the page. */
function readTimeline() {
  const [frame, figure] = ["first-contentful-paint", "first-figure"].map((name) => performance.getEntriesByName(name)[0]);
  if (!frame || !figure) return undefined;
  const files = performance.getEntries().filter((entry) => entry instanceof PerformanceResourceTiming);
  const needed = files.filter((file) => file.responseEnd <= figure.startTime);
  return {
    frame: frame.startTime,
    program: Math.max(...needed.filter((file) => file.name.endsWith(".wasm")).map((file) => file.responseEnd)),
    figure: figure.startTime,
    bytes: needed.reduce((sum, file) => sum + file.transferSize, 0),
  };
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 */
async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-GB" });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: BYTES_A_SECOND,
    uploadThroughput: BYTES_A_SECOND,
  });
  await page.addInitScript(markFirstFigure);
  await page.goto(address, { waitUntil: "commit", timeout: 120_000 });
  for (let tries = 0; tries < 600; tries++) {
    await page.waitForTimeout(200);
    const timeline = await page.evaluate(readTimeline);
    if (timeline) return page.close().then(() => timeline);
  }
  throw new Error("The link gave no figure");
}

/** @param {import("@playwright/test").Browser} browser */
export async function measureSlowLine(browser) {
  const server = await serve({ brotli: true });
  /** @type {Awaited<ReturnType<typeof visit>>[]} */
  const visits = [];
  try {
    // This one has the server compress its files. Each visit has a browser cache of its own.
    await visit(browser, server.url + LINK);
    while (visits.length < VISITS) visits.push(await visit(browser, server.url + LINK));
  } finally {
    server.close();
  }
  const [frame, program, figure, bytes] = /** @type {const} */ (["frame", "program", "figure", "bytes"]).map((key) =>
    median(visits.map((visit) => visit[key])),
  );
  const least = (1000 * bytes) / BYTES_A_SECOND + 3 * LATENCY_MS;
  const row = table(["Line", "KB", "Frame drawn", "Program arrived", "First figure", "Bytes and three round trips"]);
  const times = [bytes / 1000, frame, program].map(shown);
  row(["1.6 Mbit/s, 150 ms", ...times, `${shown(figure)} (${(figure / least).toFixed(2)}×)`, shown(least)]);
}
