//! A document, checked and turned into what the engine and the table reader take.

use super::fields::{self, Field};
use super::kinds::Kind;
use super::values::{Value, Values};
use super::{Document, leg_of};
use crate::engine::{Action, Amount, Date, Event, Instrument, Method, Settings};
use crate::problem::{Checked, Place, Problem};
use crate::spelling::{DateOrder, DecimalMark};
use crate::table::{Choices, Role};

#[derive(Clone, Debug)]
pub struct Terms {
    pub event: Event,
    pub settings: Settings,
    /// "Aveng (AEG): rights issue".
    pub title: String,
    pub sentence: String,
    pub ex_date: Option<Date>,
    pub close_made_up: bool,
    pub sample_strike: Option<Amount>,
    pub hedge_shares: Option<Amount>,
    /// Every field that was given: its label, and its value in words.
    pub given: Vec<(String, String)>,
}

impl Document {
    pub fn terms(&self) -> Checked<Terms> {
        let kind = self.kind().ok_or_else(|| vec![self.unknown_kind()])?;
        let mut values = Values::of(self, self.fields());
        let action = action(kind, &mut values);
        if values.date("ldt").zip(values.date("ex_date")).is_some_and(|(ldt, ex_date)| ex_date <= ldt) {
            let message = "The ex-date must come after the last day to trade. Check both dates.";
            values.problems.push(Problem::field("ex_date", message));
        }
        let Some((action, method)) = action.filter(|_| values.problems.is_empty()) else { return Err(values.problems) };
        let underlying = values.text("underlying").to_owned();
        let close_made_up = values.switch("close_made_up") == Some(true) && values.has(kind.close);
        let in_words = |(key, field, value): &(String, &Field, Value)| {
            (
                label(key, field),
                value.in_words(field) + if close_made_up && key == kind.close { " (made up)" } else { "" },
            )
        };
        Ok(Terms {
            event: Event { underlying, action, method, final_factor: values.given("final_factor") },
            settings: self.settings(&values),
            title: self.title(),
            sentence: values.sentence(kind.sentence, kind.has_legs()).unwrap_or_default(),
            ex_date: values.date("ex_date"),
            close_made_up,
            sample_strike: values.given("sample_strike"),
            hedge_shares: values.given("hedge_shares"),
            given: values.read.iter().filter(|(key, ..)| key != "close_made_up").map(in_words).collect(),
        })
    }

    /// The terms read back. It does not wait for the close.
    pub fn sentence(&self) -> Option<String> {
        let kind = self.kind()?;
        Values::of(self, self.event_fields()).sentence(kind.sentence, kind.has_legs())
    }

    pub fn title(&self) -> String {
        let kind = self.kind().map_or("", |kind| kind.label);
        match (self.get("name").trim(), self.get("underlying").trim()) {
            ("", "") => kind.to_owned(),
            (one, "") | ("", one) => format!("{one}: {}", kind.to_ascii_lowercase()),
            (name, code) => format!("{name} ({code}): {}", kind.to_ascii_lowercase()),
        }
    }

    /// What a person calls the field with this key.
    pub fn label(&self, key: &str) -> String {
        self.fields()
            .iter()
            .find(|(known, _)| known == key)
            .map_or_else(|| key.to_owned(), |(_, field)| label(key, field))
    }

    /// How to read the positions. A setting that is wrong counts as absent here, and `terms` reports it.
    pub fn choices(&self) -> Choices {
        let values = Values::of(self, self.setting_fields());
        let role = |key: &str| Role::ALL.into_iter().find(|role| role.key() == key);
        let instruments = [Instrument::Call, Instrument::Put, Instrument::Cfd];
        Choices {
            decimal_mark: match values.text("decimal_mark") {
                "point" => Some(DecimalMark::Point),
                "comma" => Some(DecimalMark::Comma),
                _ => None,
            },
            date_order: match values.text("date_order") {
                "day_first" => Some(DateOrder::DayFirst),
                "month_first" => Some(DateOrder::MonthFirst),
                _ => None,
            },
            header_row: values.whole("header_row").map(|line| line as usize),
            columns: self.list("columns").map(role).collect(),
            strikes_in_cents: values.switch("strikes_in_cents"),
            expiry_by_month: values.switch("expiry_by_month") == Some(true),
            default_size: values.given("default_size").unwrap_or(Settings::default().default_size),
            default_instrument: (instruments.into_iter().find(|one| one.key() == values.text("default_instrument")))
                .unwrap_or_default(),
        }
    }

    fn settings(&self, values: &Values) -> Settings {
        let defaults = Settings::default();
        let new_contract = |(key, ..): &(String, _, _)| {
            Some((key.strip_prefix(fields::NEW_CONTRACT.key)?.to_owned(), values.text(key).to_owned()))
        };
        Settings {
            ratio_decimals: values.whole("ratio_decimals"),
            size_decimals: values.whole("size_decimals").unwrap_or(defaults.size_decimals),
            strike_step: values.given("strike_step").unwrap_or(defaults.strike_step),
            whole_entitlement: values.switch("whole_entitlement") == Some(true),
            principal: self.list("principal").map(|code| code.trim().to_owned()).collect(),
            default_size: values.given("default_size").unwrap_or(defaults.default_size),
            new_contracts: values.read.iter().filter_map(new_contract).collect(),
        }
    }
}

fn action(kind: &Kind, values: &mut Values) -> Option<(Action, Option<Method>)> {
    let action = match (kind.action)(values) {
        Ok(action) => action,
        Err(problem) => {
            // It says more than "missing" does, and less than a fault in the text itself.
            values.problems.retain(|other| other.place != problem.place || !other.pending);
            if values.problems.iter().all(|other| other.place != problem.place) {
                values.problems.push(problem);
            }
            return None;
        }
    };
    let method = match values.text("method") {
        "size" => Some(Method::Size),
        "positions" => Some(Method::Positions),
        _ => None,
    };
    // With the exchange's own factor, the close is needed only for comparison.
    let spot = Place::Field("spot".to_owned());
    if let Some(value) = values.given("final_factor")
        && matches!(&values.problems[..], [only] if only.pending && only.place == spot)
    {
        values.problems.clear();
        return Some((Action::Factor { value }, Some(method.unwrap_or(action.usual_method()))));
    }
    Some((action, method))
}

fn label(key: &str, field: &Field) -> String {
    match (leg_of(key), key.strip_prefix(fields::NEW_CONTRACT.key)) {
        (Some((leg @ 2.., _)), _) => format!("{}, company {leg}", field.label),
        (_, Some(code)) => format!("New code for {code}"),
        _ => field.title(),
    }
}
