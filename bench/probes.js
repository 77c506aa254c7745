// These run inside a page, so each stands alone.

/** @typedef {{ms: number, stall: number}} Timing `stall` is the longest that the page could not answer. */

/** Installed before the page's own scripts. */
export function install() {
  /** @type {WebAssembly.Memory | undefined} */
  let memory;
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const program = await instantiate(source, imports);
    memory = /** @type {WebAssembly.Memory} */ (program.instance.exports.memory);
    return program;
  };

  /** @param {string} selector */
  const find = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));

  /**
   * From an action until the page has changed as it should and has been laid out.
   * @param {() => void} act
   * @param {() => boolean} isDone
   * @returns {Promise<Timing>}
   */
  async function time(act, isDone) {
    await new Promise((idle) => requestAnimationFrame(() => setTimeout(idle, 30)));
    const { port1, port2 } = new MessageChannel();
    const start = performance.now();
    let [last, stall] = [start, 0];
    act();
    for (;;) {
      await new Promise((turn) => {
        port1.onmessage = turn;
        port2.postMessage(null);
      });
      const done = isDone() && document.body.offsetHeight > 0;
      const now = performance.now();
      [last, stall] = [now, Math.max(stall, now - last)];
      if (done) return { ms: now - start, stall };
      if (now - start > 120_000) throw new Error(`The page did not answer ${act}`);
    }
  }

  /**
   * @param {string} selector
   * @param {string} text
   * @param {string} event
   */
  function type(selector, text, event = "input") {
    find(selector).value = text;
    find(selector).dispatchEvent(new Event(event, { bubbles: true }));
  }

  /** @param {string} name */
  function press(name) {
    const buttons = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[role=tabpanel] button"));
    [...buttons].find((button) => button.textContent?.trim() === name)?.click();
  }

  /**
   * @param {string} selector What must change, to something that is not empty and not a sign of waiting.
   * @param {() => void} act
   */
  function timeChange(selector, act) {
    const text = () => find(selector)?.textContent ?? "";
    const before = text();
    return time(act, () => text() !== before && !/^$|No figures|Writing/.test(text()));
  }

  /** @param {string} address Of a book. */
  async function pasting(address) {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", await (await fetch(address)).text());
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    return () => find("#field-table").dispatchEvent(event);
  }

  const [STATUS, ROWS] = ["[role=status]", "[role=tabpanel] tbody"];
  const probes = {
    /** @param {string} address */
    paste: async (address) => timeChange(STATUS, await pasting(address)),
    /** @param {string} address */
    pasteUntimed: async (address) => void (await pasting(address))(),
    /** @param {string} close */
    keystroke: (close) => timeChange(STATUS, () => type("#field-spot", close)),
    /** @param {{cell: string, text: string}} mend */
    mend: ({ cell, text }) => timeChange(STATUS, () => type(`[aria-label="${cell}"]`, text, "change")),
    /** @param {number} share Of the way down. */
    scroll: (share) =>
      timeChange(ROWS, () => {
        const scroller = find("[role=tabpanel] .scroller");
        scroller.scrollTop = share * scroller.scrollHeight;
        scroller.dispatchEvent(new Event("scroll"));
      }),
    /** @param {string} heading */
    sort: (heading) => timeChange(ROWS, () => press(heading)),
    /** @param {string} text */
    filter: (text) => timeChange(ROWS, () => type(".views .search input", text)),
    saveCsv: () => timeChange(".message", () => press("Save CSV")),
    megabytes: () => (memory?.buffer.byteLength ?? 0) / 1e6,
  };
  Object.assign(window, { probes });
  return probes;
}

/**
 * @template {keyof ReturnType<typeof install>} Name
 * @param {import("@playwright/test").Page} page
 * @param {Name} name
 * @param {unknown} [argument]
 * @returns {Promise<Awaited<ReturnType<ReturnType<typeof install>[Name]>>>}
 */
export function probe(page, name, argument) {
  return page.evaluate(({ name, argument }) => Reflect.get(window, "probes")[name](argument), {
    name: String(name),
    argument,
  });
}
