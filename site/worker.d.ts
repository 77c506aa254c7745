/** What the script that wasm-bindgen writes for a worker's program defines. */
declare const wasm_bindgen: ((options: { module_or_path: string }) => Promise<unknown>) & {
  answer(request: unknown): void;
};
