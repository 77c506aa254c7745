//! Rewrites a document into the plain forms that the library reads rightly.

use pdf_extract::content::{Content, Operation};
use pdf_extract::{Dictionary, Document, Error, Object, ObjectId, Stream};

const PLACING: [&str; 18] =
    ["q", "Q", "cm", "Do", "BT", "ET", "Tc", "Tw", "Tz", "TL", "Tf", "Ts", "Td", "TD", "Tm", "T*", "Tj", "TJ"];

/// Leaves a page only the commands that place text. The library panics on some colours and drawings.
pub fn keep_text(document: &mut Document, page: ObjectId) -> Result<(), Error> {
    let drawn = document.get_and_decode_page_content(page)?;
    let operations: Vec<_> = drawn.operations.into_iter().flat_map(spelt_out).collect();
    let text = document.add_object(Stream::new(Dictionary::new(), Content { operations }.encode()?));
    document.get_dictionary_mut(page)?.set("Contents", text);
    Ok(())
}

/// The library would unpack each picture and read it as commands.
pub fn drop_pictures(document: &mut Document) {
    for object in document.objects.values_mut() {
        if let Object::Stream(stream) = object
            && stream.dict.get(b"Subtype").and_then(Object::as_name).is_ok_and(|kind| kind == b"Image")
        {
            stream.set_plain_content(Vec::new());
        }
    }
}

/// The library skips the two short commands for "next line, and show".
fn spelt_out(mut operation: Operation) -> Vec<Operation> {
    match operation.operator.as_str() {
        "'" | "\"" => {
            vec![Operation::new("T*", Vec::new()), Operation::new("Tj", Vec::from_iter(operation.operands.pop()))]
        }
        operator if PLACING.contains(&operator) => vec![operation],
        _ => Vec::new(),
    }
}

/// A font may give one width to a range of glyphs. The library misreads that, and spaces then appear inside words.
pub fn list_widths(document: &mut Document) {
    let listed = document.objects.iter().filter_map(|(&id, font)| {
        let widths = font.as_dict().ok()?.get_deref(b"W", document).ok()?.as_array().ok()?;
        Some((id, without_ranges(widths)?))
    });
    for (id, widths) in listed.collect::<Vec<_>>() {
        if let Ok(font) = document.get_dictionary_mut(id) {
            font.set("W", widths);
        }
    }
}

/// `first last width` becomes `first [width width …]`.
fn without_ranges(mut widths: &[Object]) -> Option<Vec<Object>> {
    let (mut listed, mut room) = (Vec::new(), usize::from(u16::MAX) + 1);
    loop {
        widths = match widths {
            [Object::Integer(first), Object::Integer(last), width, rest @ ..] => {
                let count = usize::try_from(last.checked_sub(*first)?).ok()?.checked_add(1)?;
                room = room.checked_sub(count)?;
                listed.extend([Object::Integer(*first), Object::Array(vec![width.as_float().ok()?.into(); count])]);
                rest
            }
            [first, list, rest @ ..] => {
                listed.extend([first.clone(), list.clone()]);
                rest
            }
            _ => return Some(listed),
        };
    }
}
