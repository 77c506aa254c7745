// The notices' formulas as a spreadsheet, recalculated by headless LibreOffice. A macro times the recalculation alone.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { TERMS } from "./books.js";

/**
 * One row for each netted account, which spares the spreadsheet the netting. Row 1 has the close and the factor.
 * @param {import("./peer/adjust.js").Lot[]} lots
 */
function sheet(lots) {
  const accounts = lots.flatMap((lot, number) => lot.accounts.map(({ held }) => ({ number, lot, held })));
  /** @param {string} column */
  const all = (column) => `$${column}$2:$${column}$${accounts.length + 1}`;
  const rows = accounts.map(({ number, lot, held }, index) => {
    const row = index + 2;
    const [key, exact] = [`${all("A")};A${row}`, `B${row}*$B$1`];
    const spare = `=ROUND(SUMIF(${key};${all("B")})*$B$1;0)-SUMIF(${key};${all("D")})`;
    const after = `=D${row}+IF(COUNTIFS(${key};${all("E")};">="&E${row})<=F${row};1;0)`;
    if (lot.series[2] === "CFD") return [number, held, after, `=INT(${exact})`, `=ROUND(${exact}-D${row};9)`, spare];
    return [number, held, `=B${row}`, "", "", "", "=ROUND(100*$B$1;4)", `=ROUND(${lot.series[3] || 0}/$B$1;2)`];
  });
  const factor = `=A1*(${TERMS.held}+${TERMS.new})/(A1*${TERMS.held}+${TERMS.new}*${TERMS.price})`;
  return [[TERMS.spot, factor], ...rows].map((row) => row.join("\t")).join("\n");
}

/** @param {string} folder As a URL. */
const macro = (folder) => `<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  Dim csv(2) As New com.sun.star.beans.PropertyValue
  csv(0).Name = "FilterName" : csv(0).Value = "Text - txt - csv (StarCalc)"
  csv(1).Name = "FilterOptions" : csv(1).Value = "9,,76,1,,1033,false,false,false,false,false,0,true"
  csv(2).Name = "Hidden" : csv(2).Value = True
  sheet = StarDesktop.loadComponentFromURL("${folder}/in.csv", "_blank", 0, csv())
  start = GetSystemTicks()
  sheet.calculateAll()
  sheet.Sheets(0).getCellByPosition(2, 0).Value = GetSystemTicks() - start
  sheet.storeToURL("${folder}/out.csv", csv())
  sheet.close(True)
  StarDesktop.terminate()
End Sub
</script:module>`;

/**
 * @param {import("./peer/adjust.js").Lot[]} lots
 * @returns {{ms: number, after: number[]}} Each account's contracts, in the order of the lots.
 */
export function recalculate(lots) {
  const folder = mkdtempSync(join(tmpdir(), "exdate-bench-"));
  const url = pathToFileURL(folder).href;
  /** @param {string} what */
  const office = (what) =>
    execFileSync("soffice", [`-env:UserInstallation=${url}`, "--headless", what], {
      stdio: "ignore",
      timeout: 600_000,
    });
  try {
    office("--terminate_after_init");
    writeFileSync(join(folder, "user/basic/Standard/Module1.xba"), macro(url));
    writeFileSync(join(folder, "in.csv"), sheet(lots));
    office("macro:///Standard.Module1.Main");
    const lines = readFileSync(join(folder, "out.csv"), "utf8").trimEnd().split("\n");
    const [ms, ...after] = lines.map((line) => Number(line.split("\t")[2]));
    return { ms, after };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
