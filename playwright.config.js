import { defineConfig } from "@playwright/test";
import { LAUNCH } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { actionTimeout: 30_000, launchOptions: LAUNCH, locale: "en-GB", viewport: { width: 1440, height: 900 } },
});
