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
    }
  }

  /**
   * @param {string} selector
   * @param {string} text
   */
  function type(selector, text) {
    find(selector).value = text;
    find(selector).dispatchEvent(new InputEvent("input", { bubbles: true }));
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

  const probes = {
    /** @param {string} text */
    paste(text) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
      return timeChange("[role=status]", () => find("#field-table").dispatchEvent(event));
    },
    /** @param {string} close */
    keystroke: (close) => timeChange("[role=status]", () => type("#field-spot", close)),
    /** @param {number} share Of the way down. */
    scroll: (share) =>
      timeChange("tbody", () => {
        const scroller = find(".scroller");
        scroller.scrollTop = share * scroller.scrollHeight;
        scroller.dispatchEvent(new Event("scroll"));
      }),
    sort: () => timeChange("tbody", () => find("th.number:has(+ .number + .number) ~ .number button").click()),
    /** @param {string} text */
    filter: (text) => timeChange("tbody", () => type(".search input", text)),
    saveCsv: () => timeChange(".message", () => find(".tools button:last-child").click()),
    megabytes: () => (memory?.buffer.byteLength ?? 0) / 1e6,
  };
  Object.assign(window, { probes });
  return probes;
}

/**
 * @template {keyof ReturnType<typeof install>} Name
 * @param {import("@playwright/test").Page} page
 * @param {Name} name
 * @param {string | number} [argument]
 * @returns {Promise<Awaited<ReturnType<ReturnType<typeof install>[Name]>>>}
 */
export function probe(page, name, argument) {
  return page.evaluate(({ name, argument }) => Reflect.get(window, "probes")[name](argument), {
    name: String(name),
    argument,
  });
}
