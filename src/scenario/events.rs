//! The events of a document, as a form needs them: which fields each has, and adding and removing.

use super::Document;
use super::fields::{self, Field};
use super::keys::{event_key, event_of, leg_key, leg_of};
use super::kinds::{KINDS, Kind, LATER_SPOT, TREATMENT};
use crate::engine::Basis;
use crate::engine::limits::{LATER_EVENTS, SPIN_OFF_COMPANIES};

type Fields = Vec<(String, &'static Field)>;

impl Document {
    /// How many the day has.
    pub fn events(&self) -> usize {
        1 + self.entries.iter().map(|(key, _)| event_of(key).0).max().unwrap_or(0)
    }

    pub fn term(&self, event: usize, term: &str) -> &str {
        self.get(&event_key(event, term)).trim()
    }

    /// In the variant that the event's terms choose.
    pub fn kind_of(&self, event: usize) -> Option<&'static Kind> {
        let kind = KINDS.iter().find(|kind| kind.key == self.get(&event_key(event, "kind")))?;
        let chosen = kind.variants.iter().find(|(term, value, _)| self.term(event, term) == *value);
        Some(chosen.map_or(kind, |(.., variant)| variant))
    }

    pub fn basis_of(&self, event: usize) -> Basis {
        self.kind_of(event).map_or(Basis::Assumed, |kind| kind.basis)
    }

    /// "New shares" means another thing in each kind, so no term carries over.
    pub fn set_kind(&mut self, event: usize, kind: &str) {
        self.take_terms_of(event);
        self.set(&event_key(event, "kind"), kind);
        // No other treatment can follow an event.
        if event > 0 && self.legs_of(event) > 0 {
            self.set(&event_key(event, TREATMENT.key), "ratio");
        }
    }

    pub fn add_event(&mut self, kind: &str) {
        if self.events() <= LATER_EVENTS {
            self.set_kind(self.events(), kind);
        }
    }

    /// Those after it move up. The only event stays.
    pub fn remove_event(&mut self, removed: usize) {
        if self.events() == 1 {
            return;
        }
        self.take_terms_of(removed);
        // What is left of an event is the share and its dates, which the first keeps for all.
        self.entries.retain(|(key, _)| {
            let (event, term) = event_of(key);
            event != removed.max(1) || !is_of_the_day(term)
        });
        for (key, _) in &mut self.entries {
            if let (event, term) = event_of(key)
                && event > removed
            {
                *key = event_key(event - 1, term);
            }
        }
    }

    /// Takes out an event's kind and terms, those of its other variants too. The share and its dates stay.
    pub fn take_terms_of(&mut self, event: usize) -> Self {
        let settings = self.setting_fields();
        let is_term = |key: &str| {
            let (number, term) = event_of(key);
            number == event && !is_of_the_day(term) && settings.iter().all(|(setting, _)| setting != key)
        };
        Self { entries: self.entries.extract_if(.., |(key, _)| is_term(key)).collect(), ..Self::default() }
    }

    /// How many companies an event unbundles.
    pub fn legs_of(&self, event: usize) -> usize {
        let terms = self.entries.iter().map(|(key, _)| event_of(key)).filter(|(number, _)| *number == event);
        let legs = terms.filter_map(|(_, term)| leg_of(term)).map(|(leg, _)| leg).max().unwrap_or(1);
        if self.kind_of(event).is_some_and(Kind::has_legs) { legs } else { 0 }
    }

    pub fn add_leg(&mut self, event: usize) {
        let leg = self.legs_of(event) + 1;
        if leg <= SPIN_OFF_COMPANIES {
            self.set(&event_key(event, &leg_key(leg, fields::UNDERLYING.key)), "");
        }
    }

    pub fn remove_leg_of(&mut self, event: usize, removed: usize) {
        self.entries.retain_mut(|(key, _)| {
            let (number, term) = event_of(key);
            let Some((leg, term)) = leg_of(term).filter(|_| number == event) else { return true };
            if leg > removed {
                *key = event_key(event, &leg_key(leg - 1, term));
            }
            leg != removed
        });
    }

    /// An event's terms under their keys, each leg's last.
    pub fn fields_of(&self, event: usize) -> Fields {
        let Some(kind) = self.kind_of(event) else { return Vec::new() };
        let leg = |leg| kind.leg.iter().map(move |field| (leg_key(leg, field.key), field));
        let own = |field: &'static Field| if event > 0 && field.key == LATER_SPOT.key { &LATER_SPOT } else { field };
        let terms = kind.terms.iter().map(own).map(Field::keyed).chain((1..=self.legs_of(event)).flat_map(leg));
        terms.map(|(term, field)| (event_key(event, &term), field)).collect()
    }

    /// What few users need. The method is asked for only where it decides: at the first event that has a factor.
    pub fn extras_of(&self, event: usize) -> Fields {
        let is_method = |field: &Field| field.key == fields::METHOD.key;
        let decided =
            (0..event).filter_map(|earlier| self.kind_of(earlier)).any(|kind| kind.extras.iter().any(is_method));
        let mut extras = keyed(event, self.kind_of(event).map_or(&[], |kind| kind.extras));
        extras.retain(|(key, field)| !(decided && is_method(field) && self.get(key).is_empty()));
        extras
    }

    /// The currency of a field that is not in rand.
    pub fn currency_of(&self, key: &str) -> Option<&str> {
        let event = event_of(key).0;
        let foreign = self.fields_of(event).iter().any(|(other, field)| other == key && field.convertible);
        Some(self.term(event, fields::CURRENCY.key)).filter(|code| foreign && !code.is_empty())
    }

    /// The key of the close that the what-if curve varies, and that an example makes up.
    pub fn close_key(&self) -> Option<String> {
        let close = |event| Some(event_key(event, self.kind_of(event).filter(|kind| !kind.close.is_empty())?.close));
        (0..self.events()).find_map(close)
    }

    /// Every field of one event, in the order in which they are written.
    pub fn all_fields_of(&self, event: usize) -> Fields {
        let mut all = keyed(event, &[fields::UNDERLYING]);
        all.extend(self.fields_of(event));
        all.extend(keyed(event, self.kind_of(event).map_or(&[], |kind| kind.extras)));
        all.extend(keyed(event, fields::DETAILS));
        all.extend((event == 0).then(|| fields::CLOSE_MADE_UP.keyed()));
        all
    }

    pub fn event_fields(&self) -> Fields {
        (0..self.events()).flat_map(|event| self.all_fields_of(event)).collect()
    }
}

fn keyed(event: usize, fields: &'static [Field]) -> Fields {
    fields.iter().map(|field| (event_key(event, field.key), field)).collect()
}

/// Whether a key holds for all the day's events.
fn is_of_the_day(term: &str) -> bool {
    term == fields::UNDERLYING.key || fields::DETAILS.iter().any(|field| field.key == term)
}
