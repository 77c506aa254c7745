//! The page's WebAssembly program.

fn main() {
    exdate::programs::report_panics();
    exdate::programs::page();
}
