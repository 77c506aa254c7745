//! `exdate notice`: a scenario on standard output, and the words behind each term on standard error.

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use crate::cli::input;
use crate::cli::output::{Done, print, tell};
use crate::notice::{self, PDF_DAMAGED, Reading};
use crate::problem::Problem;
use crate::table::Source;

/// A real circular takes a second or two.
const PATIENCE: Duration = Duration::from_secs(20);
/// In bytes.
#[cfg(unix)]
const MEMORY: u64 = 1 << 30;

pub fn run(file: &Path) -> Done {
    let reading = match input::decoded(file)? {
        Source::Text(text) => notice::read(&text)?,
        Source::Pdf(pdf) => read_apart(&pdf)?,
        Source::Workbook(_) => {
            return Err(
                Problem::whole(format!("{} is a workbook. A notice is text or a PDF.", input::name(file))).into()
            );
        }
    };
    for found in &reading.findings {
        tell(&found.key, &format!("{}, from “{}”", found.value, found.words));
    }
    for doubt in &reading.doubts {
        for found in &doubt.candidates {
            tell("warning", &format!("{} is left out. It could be {}, from “{}”", doubt.key, found.value, found.words));
        }
    }
    reading.notes.iter().for_each(|note| tell("note", note));
    print([reading.document().to_json()])
}

/// Has another process read the PDF, since a stack or memory that runs out cannot be caught in this one.
fn read_apart(pdf: &[u8]) -> Result<Reading, Problem> {
    let ask = || {
        let mut command = Command::new(env::current_exe()?);
        let mut child =
            command.arg("read-pdf").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        // A child that stops early has either answered or failed, and its output says which.
        let _ = child.stdin.take().map(|mut input| input.write_all(pdf));
        child.wait_with_output()
    };
    let output = ask().map_err(|error| Problem::whole(format!("The PDF reader could not be started: {error}.")))?;
    let answer: Result<Reading, String> = serde_json::from_slice(&output.stdout).unwrap_or(Err(PDF_DAMAGED.to_owned()));
    answer.map_err(Problem::whole)
}

/// The other process: a PDF on standard input, and its reading or refusal on standard output.
pub fn read_pdf() -> Done {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, setrlimit};
        // This fails only where the limit is lower already.
        for (resource, most) in [(Resource::Data, MEMORY), (Resource::Core, 0)] {
            let _ = setrlimit(resource, Rlimit { current: Some(most), maximum: Some(most) });
        }
    }
    thread::spawn(|| {
        thread::sleep(PATIENCE);
        process::exit(1)
    });
    let mut pdf = Vec::new();
    let read = io::stdin().take(notice::PDF_BYTES as u64 + 1).read_to_end(&mut pdf);
    read.map_err(|error| Problem::whole(error.to_string()))?;
    let answer = notice::pdf::read(&pdf).map_err(|problem| problem.to_string());
    print(serde_json::to_string(&answer))
}
