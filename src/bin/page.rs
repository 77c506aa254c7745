//! The page's WebAssembly program.

fn main() {
    exdate::programs::page();
}
