// Firefox and WebKit as Debian ships them, driven through WebDriver. Playwright can drive only its own builds of them.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

export const BROWSERS = {
  Firefox: (downloads) => ({
    driver: "geckodriver",
    capabilities: {
      browserName: "firefox",
      "moz:firefoxOptions": {
        args: ["-headless"],
        prefs: {
          "browser.download.folderList": 2,
          "browser.download.dir": downloads,
          "browser.download.alwaysOpenPanel": false,
          "app.update.enabled": false,
          "toolkit.telemetry.enabled": false,
          "datareporting.policy.dataSubmissionEnabled": false,
          "network.captive-portal-service.enabled": false,
          "network.connectivity-service.enabled": false,
        },
      },
    },
  }),
  WebKit: () => ({
    driver: "WebKitWebDriver",
    capabilities: {
      browserName: "MiniBrowser",
      "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] },
    },
  }),
};

function miniBrowser() {
  const found = execFileSync("find", ["/usr/lib", "-maxdepth", "3", "-name", "MiniBrowser"], { encoding: "utf8" });
  return found.trim().split("\n")[0];
}

// `home` is an empty folder, which keeps the browser apart from the user's own settings and downloads.
export async function launch(name, home) {
  const downloads = join(home, "Downloads");
  mkdirSync(downloads);
  writeFileSync(join(home, "user-dirs.dirs"), `XDG_DOWNLOAD_DIR="${downloads}"\n`);
  const folders = { HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: home };
  // WebKit then gives its language as "C", which is no language tag.
  const env = { ...process.env, ...folders, LANG: "C.UTF-8", LC_ALL: "C.UTF-8" };

  const { driver, capabilities } = BROWSERS[name](downloads);
  const port = await findFreePort();
  const server = spawn(driver, [`--port=${port}`], { env, stdio: "ignore" });
  await once(server, "spawn");
  try {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, 30_000);
    const browser = await new Builder().usingServer(address).withCapabilities(capabilities).build();
    return { browser, downloads, close: () => browser.quit().finally(() => server.kill()) };
  } catch (error) {
    server.kill();
    throw error;
  }
}
