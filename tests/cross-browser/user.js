// What a user does, by the names that a user sees, with real keys, clicks and the real clipboard.

import { setTimeout as sleep } from "node:timers/promises";
import { By, Key } from "selenium-webdriver";

const PATIENCE = 15_000;

// Tries until `attempt` stops throwing, and fails with its last error.
export async function eventually(attempt) {
  for (const end = Date.now() + PATIENCE; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export function user(browser) {
  const find = (locator) => eventually(() => browser.findElement(locator));
  const field = (label) => {
    const labels = `label[starts-with(normalize-space(), "${label}")]`;
    return find(By.xpath(`//*[@id = //${labels}/@for] | //${labels}//input`));
  };
  const control = (letters) => Key.chord(Key.CONTROL, letters);

  async function click(element) {
    await browser.executeScript((element) => element.scrollIntoView({ block: "center" }), element);
    await element.click();
  }

  // The other program that text is copied from or pasted into. The page does not hear its events.
  async function withSpareBox(text, use) {
    const box = await browser.executeScript((text) => {
      const box = Object.assign(document.createElement("textarea"), { value: text });
      for (const type of ["keydown", "copy", "paste", "input"]) {
        box.addEventListener(type, (event) => event.stopPropagation());
      }
      document.body.prepend(box);
      return box;
    }, text);
    await click(box);
    const result = await use(box);
    await browser.executeScript((box) => box.remove(), box);
    return result;
  }

  async function selectAll(label) {
    const box = await field(label);
    await click(box);
    await box.sendKeys(control("a"));
    return box;
  }

  return {
    type: async (label, text) => (await selectAll(label)).sendKeys(text),
    async paste(label, text) {
      await withSpareBox(text, (box) => box.sendKeys(control("ac")));
      await (await selectAll(label)).sendKeys(control("v"));
    },
    clipboard: () =>
      withSpareBox("", async (box) => {
        await box.sendKeys(control("v"));
        return box.getProperty("value");
      }),
    async press(name) {
      const button = await find(By.xpath(`//button[normalize-space() = "${name}"]`));
      for (const menu of await button.findElements(By.xpath("ancestor::details[not(@open)]/summary"))) await click(menu);
      await click(button);
    },
    tick: async (label) => click(await field(label)),
    choose: async (label, path) => (await field(label)).sendKeys(path),
    text: (selector) => browser.executeScript((selector) => document.querySelector(selector).textContent, selector),
    // One column of the table in view.
    column: (heading) =>
      browser.executeScript((heading) => {
        const table = document.querySelector("[role=tabpanel] table");
        const index = [...table.tHead.rows[0].cells].findIndex((cell) => cell.textContent.trim() === heading);
        return [...table.tBodies[0].rows].map((row) => row.cells[index]?.textContent.trim());
      }, heading),
  };
}
