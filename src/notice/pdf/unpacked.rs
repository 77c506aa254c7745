//! Measures a PDF's compressed streams before the library, which has no limit, unpacks them.

use memchr::memmem;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

/// Real files compress a stream once.
const MOST_LAYERS: usize = 4;

/// Whether all the streams but pictures unpack to no more than `room` bytes.
pub fn fits(file: &[u8], mut room: usize) -> bool {
    let mut dictionary = 0;
    for at in memmem::find_iter(file, b"stream") {
        let before = &file[dictionary..at];
        dictionary = at;
        let own = &before[memmem::rfind(before, b" obj").unwrap_or(0)..];
        let is_picture =
            [&b"/Subtype/Image"[..], b"/Subtype /Image"].iter().any(|key| memmem::find(own, key).is_some());
        if before.ends_with(b"end") || is_picture {
            continue;
        }
        let rest = &file[at + b"stream".len()..];
        // The library is given one stream at a time, so neither may this run on into the next.
        let packed = &rest[..memmem::find(rest, b"stream").unwrap_or(rest.len())];
        match left_after(packed.trim_ascii_start(), room, MOST_LAYERS) {
            Some(left) => room = left,
            None => return false,
        }
    }
    true
}

fn left_after(packed: &[u8], room: usize, layers: usize) -> Option<usize> {
    // The two bytes of a zlib header, whose first names the method in its lower half.
    let deflated = match packed {
        [method, _, deflated @ ..] if method & 0x0F == 8 && layers > 0 => deflated,
        _ => return Some(room),
    };
    let unpacked = match decompress_to_vec_with_limit(deflated, room) {
        Ok(unpacked) => unpacked,
        Err(error) if error.status == TINFLStatus::HasMoreOutput => return None,
        Err(error) => error.output,
    };
    left_after(&unpacked, room.checked_sub(unpacked.len())?, layers - 1)
}
