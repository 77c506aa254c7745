import { RIGHTS_NOTICE, pdf } from "./support/files.js";
import {
  FACTOR,
  FIVE_CLIENTS,
  XYZ_BOOK,
  button,
  drop,
  expect,
  expectColumn,
  expectNoFigures,
  field,
  figure,
  open,
  paste,
  status,
  test,
} from "./support/page.js";

async function expectRefusal(page, name, why) {
  await expect(page.getByRole("alert").filter({ hasText: name })).toContainText(why);
  await expect(page.getByRole("alert").filter({ hasText: name })).toBeInViewport();
  await expect(field(page, "Factor")).toHaveValue("1.04537205082");
  await expect(status(page)).toContainText("312 after");
}

test("a dropped PDF needs only a close, and its reader is fetched only then", async ({ page, site }) => {
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await open(page, site + FACTOR, XYZ_BOOK);
  expect(fetched.filter((url) => url.includes("worker"))).toEqual([]);

  await drop(page, "offer.pdf", pdf(RIGHTS_NOTICE));
  await expect(field(page, "Offer price (X)")).toHaveValue(/^8(\.00)?$/);
  await expect(field(page, "Offer price (X)")).toHaveAccessibleDescription(/From the notice: .*800 cents/);
  await expect(field(page, "Ex-date")).toHaveValue("2027-03-03");
  expect(fetched.filter((url) => url.includes("workbooks"))).toEqual([]);
  await expectNoFigures(page);
  await expect(field(page, "Closing price (Spot)")).toBeInViewport();
  await field(page, "Closing price (Spot)").fill("18");
  await expectColumn(page, "Positions", "After", ["90", "10", "-3"]);

  await field(page, "Offer price (X)").fill("9");
  await expect(field(page, "Offer price (X)")).not.toHaveAccessibleDescription(/From the notice/);
});

for (const box of ["Text of the notice", "Positions"]) {
  test(`a notice pasted into “${box}” fills the form`, async ({ page, site }) => {
    await open(page, site);
    await button(page, "Read a notice").click();
    await paste(page, RIGHTS_NOTICE, box);
    await expect(field(page, "Share code")).toHaveValue("XYZ");
    await expect(field(page, "Positions")).toHaveValue("");
    await field(page, "Closing price (Spot)").fill("18");
    await expect(figure(page, "Contract size")).toHaveText("100 → 112.5");
  });
}

test("a term with two values is left empty, and both are offered with their words", async ({ page, site }) => {
  await open(page, site);
  await drop(page, "offer.txt", Buffer.from(`${RIGHTS_NOTICE}\nThe subscription price is R9.00 per rights offer share.`));
  await expect(page.locator(".candidate")).toContainText([/800 cents/, /R9\.00/]);
  await expect(field(page, "Offer price (X)")).toHaveValue("");
  await button(page, /^Use 9/).click();
  await expect(field(page, "Offer price (X)")).toHaveAccessibleDescription(/From the notice: .*R9\.00/);
});

test("each file goes to its own reader, whatever its name and the button that opens it", async ({ page, site }) => {
  const file = (buffer) => ({ name: "download.dat", mimeType: "application/octet-stream", buffer });
  await open(page, site);
  await drop(page, "download.dat", Buffer.from('{"version": 1, "event": {"kind": "factor", "value": "2"}}'));
  await expect(figure(page, "Factor")).toHaveText("2");
  await button(page, "Read a notice").click();
  await field(page, "Open a PDF").setInputFiles(file(Buffer.from(FIVE_CLIENTS)));
  await expect(status(page)).toContainText("596 after");
  await field(page, "Open a file").setInputFiles(file(pdf(RIGHTS_NOTICE)));
  await expect(field(page, "Share code")).toHaveValue("XYZ");
  await expect(field(page, "Positions")).toHaveValue(FIVE_CLIENTS);
  await button(page, "Undo").click();
  await expect(status(page)).toContainText("596 after");
});

const RESULTS = `Xylo Holdings Limited
TRADING STATEMENT
Shareholders are advised that earnings per share for the year will be between 80 cents and 90 cents.`;

for (const [name, bytes, why] of [
  ["locked.pdf", pdf(RIGHTS_NOTICE, { locked: true }), /password/],
  ["scanned.pdf", pdf(""), /scan/],
  ["damaged.pdf", pdf(RIGHTS_NOTICE).subarray(0, 200), /damaged/],
  ["results.pdf", pdf(RESULTS), /declare/],
  ["positions.pdf", pdf("Client   Contract   Position\nA   XYZQ   10\nB   XYZQ   -4"), /paste that under Positions/],
]) {
  test(`${name} is refused, and nothing is lost`, async ({ page, site }) => {
    await open(page, site + FACTOR, FIVE_CLIENTS);
    await page.locator("footer").scrollIntoViewIfNeeded();
    await drop(page, name, bytes);
    await expectRefusal(page, name, why);
  });
}

test("a panic in the reader loses nothing, and the next PDF is read", async ({ page, site, context, faults }) => {
  const body = `var wasm_bindgen = Object.assign(async () => {}, {
    answer() {
      postMessage(['"Started"', new Uint8Array()]);
      throw new WebAssembly.RuntimeError("a made-up panic");
    },
  });`;
  await context.route("**/notices.js", (route) => route.fulfill({ contentType: "text/javascript", body }), { times: 1 });
  await open(page, site + FACTOR, FIVE_CLIENTS);
  await drop(page, "offer.pdf", pdf(RIGHTS_NOTICE));
  await expectRefusal(page, "offer.pdf", /damaged.*a made-up panic/);
  expect(faults.splice(0).filter((fault) => !fault.includes("a made-up panic"))).toEqual([]);
  await drop(page, "offer.pdf", pdf(RIGHTS_NOTICE));
  await expect(field(page, "Share code")).toHaveValue("XYZ");
});
