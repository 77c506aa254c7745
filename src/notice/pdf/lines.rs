//! Glyphs to lines of text, in the order in which they are drawn. That order keeps a table's wrapped cell together.
#![expect(clippy::float_arithmetic, reason = "places on a page are floats, and no term is made from them")]

use pdf_extract::{MediaBox, OutputDev, OutputError, Transform};

use crate::notice::reader::LONGEST;

// Distances, in heights of the type.
const SPACE: f64 = 0.15;
const COLUMN: f64 = 1.5;
const RAISED: f64 = 0.2;
const LINE: f64 = 0.6;
const PARAGRAPH: f64 = 1.9;

#[derive(Default)]
pub struct Lines {
    pub text: String,
    last: Option<Glyph>,
}

#[derive(Clone, Copy)]
struct Glyph {
    left: f64,
    right: f64,
    baseline: f64,
    height: f64,
}

impl Glyph {
    /// A footnote's mark, which would otherwise join the figure or date before it.
    fn is_raised_beside(self, last: Self) -> bool {
        let rise = (self.baseline - last.baseline) / last.height;
        self.height < last.height * 0.85 && (RAISED..LINE).contains(&rise) && self.left >= last.left
    }

    fn gap_after(self, last: Self) -> &'static str {
        let height = self.height.max(last.height);
        let (across, down) = ((self.left - last.right) / height, (last.baseline - self.baseline) / height);
        if across > COLUMN && down < LINE {
            // The next cell may begin above the line on which this one ended.
            "\t"
        } else if down.abs() > PARAGRAPH {
            "\n\n"
        } else if down.abs() > LINE {
            "\n"
        } else if !(-COLUMN..=SPACE).contains(&across) {
            " "
        } else {
            ""
        }
    }
}

impl OutputDev for Lines {
    fn output_character(
        &mut self,
        at: &Transform,
        width: f64,
        spacing: f64,
        size: f64,
        text: &str,
    ) -> Result<(), OutputError> {
        if self.text.len() > LONGEST {
            return Err(std::fmt::Error.into());
        }
        let right = at.m31 + (width * size + spacing) * at.m11.hypot(at.m12);
        let glyph = Glyph { left: at.m31, right, baseline: at.m32, height: (size * at.m21.hypot(at.m22)).abs() };
        if text.trim().is_empty() {
            // A blank paragraph is drawn as a space, and must not hide the distance that it makes.
            self.text.push(' ');
            return Ok(());
        }
        if let Some(last) = &mut self.last {
            if glyph.is_raised_beside(*last) && glyph.left - last.right < last.height {
                last.right = glyph.right;
                return Ok(());
            }
            let gap = glyph.gap_after(*last);
            if !gap.is_empty() {
                self.text.truncate(self.text.trim_end_matches(' ').len());
                self.text += gap;
            }
        }
        self.text += text;
        self.last = Some(glyph);
        Ok(())
    }

    fn begin_page(&mut self, _: u32, _: &MediaBox, _: Option<(f64, f64, f64, f64)>) -> Result<(), OutputError> {
        self.last = None;
        Ok(())
    }

    fn end_page(&mut self) -> Result<(), OutputError> {
        // A number alone on the last line is the page's, and would join the sentence that runs past it.
        let (above, last) = self.text.trim_end().rsplit_once(['\n', '\t']).unwrap_or_default();
        if last.trim().parse::<u8>().is_ok() {
            self.text.truncate(above.trim_end().len());
        }
        self.text.push('\n');
        Ok(())
    }

    fn begin_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_word(&mut self) -> Result<(), OutputError> {
        Ok(())
    }

    fn end_line(&mut self) -> Result<(), OutputError> {
        Ok(())
    }
}
