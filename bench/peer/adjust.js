// A rights issue in plain JavaScript, as a careful programmer would write it: netted and grouped once, exact in
// BigInt. It reads only the benchmark's own layout and checks nothing, which is to its advantage.

/**
 * @typedef {{client: string, held: number, after: number}} Account
 * @typedef {{member: string, series: string[], sign: number, accounts: Account[], undistributed: number}} Lot
 * @typedef {{top: bigint, bottom: bigint}} Fraction
 */

/** @param {string[][]} rows */
export function group(rows) {
  /** @type {Map<string, {member: string, series: string[], net: Map<string, number>}>} */
  const groups = new Map();
  for (const [member, client, contract, expiry, type, strike, position] of rows) {
    const key = `${member}\t${contract}\t${expiry}\t${type}\t${strike}`;
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { member, series: [contract, expiry, type, strike], net: new Map() }));
    group.net.set(client, (group.net.get(client) ?? 0) + Number(position));
  }
  /** @type {Lot[]} */
  const lots = [];
  for (const { member, series, net } of groups.values()) {
    /** @type {Account[][]} */
    const [longs, shorts] = [[], []];
    for (const [client, count] of net) {
      if (count !== 0) (count > 0 ? longs : shorts).push({ client, held: Math.abs(count), after: Math.abs(count) });
    }
    if (longs.length) lots.push({ member, series, sign: 1, accounts: longs, undistributed: 0 });
    if (shorts.length) lots.push({ member, series, sign: -1, accounts: shorts, undistributed: 0 });
  }
  return lots;
}

/**
 * Spot / TOP.
 * @param {{new: string, held: string, price: string, spot: string}} terms
 * @returns {Fraction}
 */
export function factor(terms) {
  const [offered, held, price, spot] = [terms.new, terms.held, terms.price, terms.spot].map((text) => {
    const [whole, decimals = ""] = text.split(".");
    return BigInt(whole + decimals.padEnd(5, "0"));
  });
  return { top: spot * (held + offered), bottom: spot * held + offered * price };
}

/**
 * Notice F708 for the CFDs. Futures and options keep their count. Gives the contracts afterwards.
 * @param {Lot[]} lots
 * @param {Fraction} factor
 */
export function adjust(lots, factor) {
  let contracts = 0;
  for (const lot of lots) {
    if (lot.series[2] === "CFD") allocate(lot, factor);
    contracts += lot.accounts.reduce((sum, account) => sum + account.after, lot.undistributed);
  }
  return contracts;
}

/**
 * @param {Lot} lot
 * @param {Fraction} factor
 */
function allocate(lot, { top, bottom }) {
  let [held, given] = [0, 0];
  const remainders = lot.accounts.map((account) => {
    const exact = BigInt(account.held) * top;
    account.after = Number(exact / bottom);
    held += account.held;
    given += account.after;
    return exact % bottom;
  });
  const spare = Number((2n * BigInt(held) * top + bottom) / (2n * bottom)) - given;
  const ranked = remainders.toSorted((one, other) => (one < other ? 1 : one > other ? -1 : 0));
  // Only a fraction above the best of those left out is sure of a contract. The rest are tied.
  const bar = ranked[spare] ?? -1n;
  lot.undistributed = spare;
  lot.accounts.forEach((account, index) => {
    if (remainders[index] > bar) {
      account.after++;
      lot.undistributed--;
    }
  });
}
