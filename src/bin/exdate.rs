//! The `exdate` command.

fn main() -> std::process::ExitCode {
    exdate::programs::command_line()
}
