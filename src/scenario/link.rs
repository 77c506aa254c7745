//! The scenario as a link's fragment, which no server sees.

use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::published::Published;
use super::{Document, MOST_ENTRIES, VERSION, check_version};
use crate::import;
use crate::problem::{Checked, Problem, quoted};

/// Mail and chat programs may break a link that is longer.
pub const SAFE_LENGTH: usize = 2_000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');
const DAMAGED: &str = "This link was cut short or altered, so its figures cannot be trusted. \
                       Ask the sender for it again, or for the scenario file.";

type Pairs = Vec<(String, String)>;

/// A link whose version and checksum are in order.
pub struct Link {
    /// The published event that it starts from.
    pub event: Option<String>,
    pairs: Pairs,
}

impl Link {
    /// Takes a whole address, or its fragment.
    pub fn parse(link: &str) -> Result<Self, Problem> {
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment).trim();
        let decode = |text: &str| percent_decode_str(&text.replace('+', " ")).decode_utf8().ok().map(String::from);
        let pair = |text: &str| text.split_once('=').and_then(|(key, value)| decode(key).zip(decode(value)));
        let pairs = fragment.split('&').filter(|text| !text.is_empty()).take(MOST_ENTRIES + 5).map(pair);
        let mut pairs: Pairs = pairs.collect::<Option<_>>().ok_or_else(|| Problem::whole(DAMAGED))?;

        let sum = take(&mut pairs, "sum");
        let intact = sum.is_none_or(|sum| sum == checksum(&pairs));
        let (version, event) = (take(&mut pairs, "v"), take(&mut pairs, "event"));
        if event.is_none() || version.is_some() {
            check_version("v", version.as_deref())?;
        }
        if !intact || (pairs.is_empty() && event.is_none()) {
            return Err(Problem::whole(DAMAGED));
        }
        Ok(Self { event, pairs })
    }

    pub fn open(mut self, published: &[Published]) -> Checked<Document> {
        let mut document = Document::default();
        if let Some(id) = &self.event {
            let found = published.iter().find(|event| event.id == *id).ok_or_else(|| {
                let message =
                    format!("{} is not among the published events. Check the link, or enter the terms.", quoted(id));
                vec![Problem::field("event", message)]
            })?;
            document = found.document.clone();
        }
        if let Some(packed) = take(&mut self.pairs, "positions") {
            document.positions = Arc::new(unpack(&packed)?);
        }
        document.overridden(self.pairs)
    }
}

impl Document {
    /// The fragment, from its `#`.
    pub fn to_link(&self, with_positions: bool) -> String {
        if !with_positions && self.has_positions() {
            return self.clone().with_table_of(&Self::default()).to_link(false);
        }
        let mut pairs = vec![("kind".to_owned(), self.get("kind").to_owned())];
        for (key, field) in self.fields() {
            pairs.extend(self.written(&key, field).into_iter().map(|text| (key.clone(), text)));
        }
        if self.has_positions() {
            pairs.push(("positions".to_owned(), pack(&self.positions)));
        }
        fragment(pairs)
    }
}

impl Published {
    /// It follows the event as the exchange updates it.
    pub fn short_link(&self) -> String {
        fragment(vec![("event".to_owned(), self.id.clone())])
    }
}

fn fragment(mut pairs: Pairs) -> String {
    pairs.insert(0, ("v".to_owned(), VERSION.to_owned()));
    pairs.insert(1, ("sum".to_owned(), checksum(&pairs)));
    let encode = |text| utf8_percent_encode(text, ESCAPED);
    let pairs: Vec<String> = pairs.iter().map(|(key, value)| format!("{}={}", encode(key), encode(value))).collect();
    let mut link = format!("#{}", pairs.join("&"));
    // Mail programs take final punctuation for the sentence's.
    if let Some(last) = link.bytes().last().filter(|last| b"-._".contains(last)) {
        link.pop();
        link += &format!("%{last:02X}");
    }
    link
}

/// Over the decoded text, so that a program which escapes a link differently does not break it.
fn checksum(pairs: &Pairs) -> String {
    // Its table would outweigh the rest of the link's code.
    const CRC: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);
    let mut crc = CRC.digest();
    for text in pairs.iter().flat_map(|(key, value)| [key, value]) {
        crc.update(text.as_bytes());
        crc.update(b"\n");
    }
    format!("{:08x}", crc.finalize())
}

fn take(pairs: &mut Pairs, key: &str) -> Option<String> {
    pairs.iter().position(|(other, _)| other == key).map(|at| pairs.remove(at).1)
}

pub fn pack(text: &str) -> String {
    // Hard packing pays only where the result might yet fit a message.
    let level = if text.len() < 1_000_000 { 9 } else { 1 };
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(text.as_bytes(), level))
}

pub fn unpack(packed: &str) -> Result<String, Problem> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| Problem::whole(DAMAGED))?;
    let bytes = decompress_to_vec_with_limit(&bytes, import::BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => import::too_large(),
        _ => Problem::whole(DAMAGED),
    })?;
    String::from_utf8(bytes).map_err(|_| Problem::whole(DAMAGED))
}
