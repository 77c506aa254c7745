import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = String(process.env.PATH).split(delimiter);
const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  folders.map((at) => join(at, name)),
);

/** Playwright's options for the system's own Chromium, or the one named in CHROMIUM. */
export const LAUNCH = {
  executablePath: process.env.CHROMIUM ?? candidates.find((path) => existsSync(path)),
  args: ["--disable-gpu", "--disable-quic"],
};
