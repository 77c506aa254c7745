// Starts the program that this worker is named after, and hands it the page's request. See src/worker.

const scope = /** @type {{importScripts(name: string): void}} */ (/** @type {unknown} */ (self));
scope.importScripts(`${self.name}.js`);

self.onmessage = ({ data }) => {
  wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` })
    .then(() => wasm_bindgen.answer(data))
    // A rejected promise would never reach the page. An error event does.
    .catch((error) => reportError(error));
};
