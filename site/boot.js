// Starts the page's WebAssembly, applies site.json, and says so when something fails.

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Takes every figure off the page: after a fault none can be trusted.
 * @param {string} message
 */
function fail(message) {
  element("calculator").hidden = true;
  element("paper").replaceChildren();
  element("failure").textContent = message;
  element("failure").hidden = false;
}

/** @param {unknown} error */
function failIfCrashed(error) {
  if (typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError) {
    fail("The calculator has stopped, perhaps for lack of memory, so no figures are shown. Reload the page to go on.");
  }
}

async function start() {
  if (typeof WebAssembly !== "object") {
    return fail("This calculator needs WebAssembly, which is off in this browser. Turn it on, or use another browser.");
  }
  const program = /** @type {HTMLLinkElement} */ (element("program"));
  try {
    const { default: run } = await import(program.href);
    await run({ module_or_path: program.dataset.wasm });
  } catch {
    fail("The calculator could not be loaded. Check the connection and reload the page, or try a newer browser.");
  }
}

async function applySiteName() {
  /** @type {{name?: string, tagline?: string}} */
  const site = await (await fetch("site.json", { cache: "no-cache" })).json();
  if (site.name) element("site-name").textContent = site.name;
  if (site.tagline) element("site-tagline").textContent = site.tagline;
  document.title = `${element("site-name").textContent}: ${element("site-tagline").textContent}`;
}

addEventListener("error", (event) => failIfCrashed(event.error));
addEventListener("unhandledrejection", (event) => failIfCrashed(event.reason));
// A file dropped beside its box would otherwise replace the page.
for (const type of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
start();
applySiteName().catch(() => console.warn("site.json could not be read, so the page keeps its own name."));
