//! Figures that exchanges and companies published.

use super::support::*;
use crate::engine::exact::{fixed, whole};
use crate::engine::{Action, Event, Settings, adjust, new_strike, warnings};

/// JSE Market Notice 212/2018, tables 1 and 2.
#[test]
fn the_f708_tables() {
    let outcome = run(&factor("1.04537205082"), &lot(&[5, 6, 178, 9, 100]));
    assert_eq!(counts(&outcome), [5, 6, 186, 10, 105]);
    assert_eq!((outcome.totals.contracts_before, outcome.totals.contracts_after), (298, 312));
    assert!(warnings(&outcome).is_empty());
}

/// The terms are those of JSE Market Notices 547/2016, 635/2016 and 212/2018. The closes are made up.
#[test]
fn the_rights_issues_of_remgro_kap_and_aveng() {
    let cases = [
        (
            rights("10", "100", "192.50", "238.15"),
            "240",
            ["234.00000000", "41.50000000"],
            "1.017735042735",
            "235.82 x101.7735",
            1018,
        ),
        (
            rights("8.07368", "100", "7.60", "8.10"),
            "8",
            ["8.06264733", "0.46264733"],
            "1.004632804063",
            "7.96 x100.4633",
            1005,
        ),
        (
            rights("1199.98772", "100", "0.10", "0.40"),
            "0.5",
            ["0.12307714", "0.02307714"],
            "3.249994243706",
            "0.15 x324.9994",
            3250,
        ),
    ];
    for (event, strike, top_and_irv, csm, option, cfds) in cases {
        let outcome =
            run(&event, &book(&[("M", "A", &format!("XYZQ put {strike}"), -10), ("M", "A", "XYZ cfd x1", 1000)]));
        let working = &outcome.derivation.working;
        assert_eq!(["TOP", "IRV"].map(|symbol| fixed(working.value(symbol).unwrap(), 8)), top_and_irv);
        assert_eq!(fixed(outcome.factor().unwrap(), 12), csm);
        assert_eq!(after(&outcome), [format!("M A XYZ cfd x1: {cfds}"), format!("M A XYZQ put {option}: -10")]);
    }
}

/// The example in the JSE's notice of May 2018.
#[test]
fn twelve_kering_futures_bring_one_in_puma() {
    let event = Event { underlying: "KER".into(), ..spin_off(&[("PUM", "1", "12")]) };
    let outcome = run(&event, &book(&[("M", "A", "KERG 2018-06", 12)]));
    assert_eq!(after(&outcome), ["M A KERG 2018-06: 12", "M A PUMG 2018-06: 1"]);
}

/// The example in the JSE's notice of December 2018, which also covers TEND and leaves strikes alone.
#[test]
fn tencent_futures_and_options_bring_the_same_in_tencent_music() {
    let event = Event { underlying: "TEN".into(), ..spin_off(&[("ADS", "1", "3900")]) };
    let rows = [("M", "A", "TENG 2019-03", 3900), ("M", "A", "TEND", -7800), ("M", "A", "TENG call 550.5", 3900)];
    let new = ["M A ADSD: -2", "M A ADSG call 550.5: 1", "M A ADSG 2019-03: 1"];
    let parents = ["M A TEND: -7800", "M A TENG call 550.5: 3900", "M A TENG 2019-03: 3900"];
    assert_eq!(after(&run(&event, &book(&rows))), [new, parents].concat());
}

/// Each pair is before and after. Eurex rounds the ratio to 8 decimals, and adjusts the size.
#[track_caller]
fn as_eurex(event: Event, size: (&str, &str), strikes: &[(&str, &str)]) {
    let settings = Settings { ratio_decimals: Some(8), ..Settings::default() };
    for (old, new) in strikes {
        let book = book(&[("M", "A", &format!("XYZQ call {old} x{}", size.0), 1)]);
        let outcome = adjust(&by_size(event.clone()), &settings, &book).unwrap();
        let series = outcome.new_series(&outcome.blocks[0]);
        assert_eq!((series.size, series.strike), (amount(size.1), Some(amount(new))));
    }
}

#[test]
fn eurex_on_the_air_liquide_bonus_issue_of_2019() {
    as_eurex(bonus("1", "10"), ("112.9347", "124.2282"), &[("115", "104.55")]);
}

#[test]
fn eurex_on_the_bechtle_split_of_2021() {
    as_eurex(split("1", "3"), ("100", "300"), &[("44", "14.67"), ("155", "51.67")]);
}

#[test]
fn eurex_on_the_offer_for_dior_of_2017() {
    let offer = merger("0.192", "1", Some(("172", "442.10")));
    as_eurex(offer, ("100", "58.1052"), &[("96", "165.22"), ("360", "619.57")]);
}

#[test]
fn eurex_on_the_fugro_rights_issue_of_2020() {
    as_eurex(rights("11", "13", "2.12", "4.83"), ("100", "134.6185"), &[("1.40", "1.04"), ("4", "2.97")]);
}

#[test]
fn eurex_on_the_hannover_rueck_special_dividend_of_2019() {
    as_eurex(dividend("1.50", "3.75", "135.10"), ("101.3204", "102.4908"), &[("68", "67.22")]);
}

#[test]
fn eurex_on_the_meyer_burger_rights_issue_of_2024() {
    let strikes = [("0.04", "0.02"), ("0.05", "0.02"), ("0.06", "0.02"), ("1.40", "0.53")];
    as_eurex(rights("28", "5", "0.01", "0.0378"), ("113.0003", "300.5471"), &strikes);
}

#[test]
fn eurex_on_the_swiss_prime_site_rights_issue_of_2018() {
    let strikes = [("52", "51.60"), ("84", "83.36"), ("160", "158.78")];
    as_eurex(rights("1", "16", "74", "85.05"), ("100", "100.7701"), &strikes);
}

#[test]
fn standard_bank_on_its_warrants_in_the_prosus_capitalisation_issue_of_2023() {
    let outcome = run(&bonus("1.17960", "1"), &book(&[]));
    let adjusted = |old| new_strike(amount(old), outcome.factor().unwrap(), &outcome.settings).unwrap();
    let strikes = ["1180", "1250", "1340", "1450", "1525"].map(adjusted);
    assert_eq!(strikes, ["541.38", "573.50", "614.79", "665.26", "699.67"].map(amount));
}

#[test]
fn eurex_on_the_compass_repayment_and_consolidation_of_2017() {
    let day = sequence([by_size(dividend("61", "0", "1674")), split("26", "25")]);
    let settings = Settings { ratio_decimals: Some(8), strike_step: 1.into(), ..Settings::default() };
    let calls = ["XYZQ call 720 x1000", "XYZQ call 1700 x1000", "XYZQ call 2800 x1000"].map(|call| ("M", "A", call, 1));
    let adjusted = ["722", "1704", "2806"].map(|strike| format!("M A XYZQ call {strike} x997.9017: 1"));
    assert_eq!(after(&adjust(&day, &settings, &book(&calls)).unwrap()), adjusted);
}

#[test]
fn eurex_on_the_stellantis_distribution_of_faurecia_in_2021() {
    let event = by_ratio("15.436", "0.096677", &[["0.017029", "1", "46.51"]]);
    as_eurex(event.clone(), ("174.2", "184.8419"), &[("5.05", "4.76")]);
    as_eurex(event, ("500", "530.545"), &[("5.05", "4.76")]);
}

#[test]
fn eurex_on_its_ratio_for_the_bayer_rights_issue_of_2018() {
    let event = by_size(event(Action::Factor { value: amount("0.98409496"), inverse: true }));
    assert_eq!(after(&run(&event, &lot(&[1]))), ["M C0 XYZQ x101.6162: 1"]);
}

#[test]
fn the_asx_on_the_south32_dividends_of_2022_in_us_dollars() {
    let event = by_size(at_rate("1.475279", dividend("0.03", "0.14", "4.2827")));
    assert_eq!(after(&run(&event, &lot(&[1]))), ["M C0 XYZQ x101.0977: 1"]);
}

/// The company put its offer price at 32.48% below the theoretical ex-rights price, at a close of R27.39.
#[test]
fn pick_n_pay_on_the_discount_of_its_rights_offer_of_2024() {
    let outcome = run(&rights("51.11", "100", "15.86", "27.39"), &book(&[]));
    let top = outcome.derivation.working.value("TOP").unwrap();
    assert_eq!(fixed(&((top - amount("15.86").exact()) / top * whole(100)), 2), "32.48");
}

/// The close on LDT is from the press. The size was worked out separately: the JSE's own is not known.
#[test]
fn pick_n_pay_at_its_close_on_ldt() {
    assert_eq!(after(&run(&rights("51.11", "100", "15.86", "28.50"), &lot(&[10]))), ["M C0 XYZQ x117.6482: 10"]);
}
