//! Runs the examples in the README and `docs/`.
//!
//! In a `console` block, a line that opens with `$ exdate` is run, and the lines under it are what it must print:
//! standard error, then standard output. A line `...` stands for any lines. Files are those of `docs/examples`, by
//! name or by their path from the top of the project.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use std::fs;
use std::path::Path;

use support::*;

struct Example<'a> {
    command: String,
    output: Vec<&'a str>,
}

fn examples(page: &str) -> Vec<Example<'_>> {
    let mut examples: Vec<Example<'_>> = Vec::new();
    for block in page.split("```console").skip(1) {
        let first = examples.len();
        for line in block.lines().skip(1).map(str::trim_end).take_while(|line| *line != "```") {
            match (line.strip_prefix("$ "), examples[first..].last_mut()) {
                (Some(command), _) => examples.push(Example { command: command.to_owned(), output: Vec::new() }),
                (None, Some(last)) if last.command.ends_with('\\') => last.command = last.command.replace('\\', line),
                (None, Some(last)) => last.output.push(line),
                (None, None) => {}
            }
        }
    }
    examples.retain(|example| example.command.starts_with("exdate "));
    examples
}

fn printed(folder: &Folder, command: &str) -> String {
    let arguments = command["exdate ".len()..].replace(['\'', '"'], "").replace("docs/examples/", "");
    let (arguments, file) = arguments.split_once(" > ").unwrap_or((&arguments, ""));
    let ran = folder.run(arguments);
    if file.is_empty() {
        return ran.err + &ran.out;
    }
    folder.file(file, ran.bytes);
    ran.err
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.iter().all(|line| line.is_empty()),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

#[test]
fn every_example_prints_what_its_page_shows() {
    let docs = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")).unwrap();
    let docs = docs.map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let mut count = 0;
    for name in docs.filter(|name| name.ends_with(".md")).chain(["README.md".to_owned()]) {
        let (page, folder) = (project_file(&name), Folder::with_examples());
        for Example { command, output } in examples(&page) {
            let printed = printed(&folder, &command);
            let lines: Vec<_> = printed.lines().map(str::trim_end).collect();
            assert!(matches(&output, &lines), "In {name}, `{command}` prints:\n{printed}");
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");
}

#[test]
fn only_an_ellipsis_lets_lines_be_left_out() {
    assert!(matches(&["a", "...", "d"], &["a", "b", "c", "d", ""]));
    assert!(
        !matches(&["a", "d"], &["a", "b", "d"]) && !matches(&["a"], &["a", "b"]) && !matches(&["...", "x"], &["a"])
    );
}
