// The least page that can stand beside Exdate's: the same two inputs, a status line and twelve rows.

import { TERMS } from "../books.js";
import { adjust, factor, group } from "./adjust.js";

const papa = /** @type {typeof import("papaparse")} */ (Reflect.get(window, "Papa"));
const close = /** @type {HTMLInputElement} */ (document.getElementById("field-spot"));
/** @type {import("./adjust.js").Lot[]} */
let lots = [];

function show() {
  const contracts = adjust(lots, factor({ ...TERMS, spot: close.value }));
  const table = document.getElementsByTagName("table")[0];
  table.replaceChildren();
  for (const { client, held, after } of lots[0].accounts.slice(0, 12)) {
    const row = table.insertRow();
    for (const text of [client, held, after]) row.insertCell().textContent = String(text);
  }
  const status = `Rows read. Close ${close.value}, ${contracts.toLocaleString("en")} after.`;
  document.querySelector("[role=status]")?.replaceChildren(status);
}

close.value = TERMS.spot;
close.addEventListener("input", show);
document.getElementById("field-table")?.addEventListener("paste", (event) => {
  event.preventDefault();
  const text = event.clipboardData?.getData("text/plain") ?? "";
  lots = group(/** @type {string[][]} */ (papa.parse(text, { skipEmptyLines: true }).data).slice(1));
  show();
});
