// Starts the workbook worker. Its messages are described in src/worker.rs.

const scope = /** @type {{importScripts(name: string): void}} */ (/** @type {unknown} */ (self));
scope.importScripts("worker.js");

self.onmessage = async (/** @type {MessageEvent<unknown[]>} */ { data }) => {
  try {
    await wasm_bindgen({ module_or_path: "worker_bg.wasm" });
    const answer = wasm_bindgen.answer(data);
    self.postMessage(answer);
  } catch (refusal) {
    self.postMessage(typeof refusal === "string" ? refusal : null);
  }
};
