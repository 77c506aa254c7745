# shellcheck shell=bash
# Four routes to stable Rust with the WebAssembly target. Sourced by toolchain.sh.

rust_is_recent() {
  local needed found
  needed=$(sed -n 's/^rust-version = "1\.\([0-9]*\)"/\1/p' Cargo.toml)
  found=$(rustc --version 2>/dev/null | cut -d. -f2) && [ "${found:-0}" -ge "$needed" ]
}

rust_has_wasm() { compgen -G "$(rustc --print target-libdir --target "$WASM")/libstd-*.rlib" >/dev/null; }

best_route() {
  if rust_is_recent && rust_has_wasm; then
    echo path
  elif has micromamba; then
    echo conda
  elif can_apt && grep -q '^VERSION_CODENAME=bookworm' /etc/os-release; then
    echo debian
  else
    echo rustup
  fi
}

use_conda() {
  conda_install rust-1.96 rust=1.96 "rust-std-$WASM=1.96" "trunk=$TRUNK_VERSION" "geckodriver=$GECKODRIVER_VERSION"
}

use_debian() {
  local tool llvm sysroot
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  # Links to these alone, so that the rest of /usr/bin keeps its place on PATH.
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt rustc rustdoc rustfmt; do ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/"; done
  export PATH="$CACHE/debian-rust:$PATH"
  llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  # A standard library serves only the very compiler that built it.
  sysroot=$CACHE/debian-wasm-$(dpkg-query -W -f '${Version}' rustc-web)
  [ -d "$sysroot" ] || build_wasm_std "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

# Debian 12 has the source of the standard library, but no WebAssembly build of it. Making one takes an unstable
# flag, here alone: Exdate is then compiled against it as with any stable Rust.
build_wasm_std() {
  local sysroot=$1 work=$1.unfinished
  local libraries=$work/sysroot/lib/rustlib/$WASM/lib
  say "Building Rust's standard library for WebAssembly (a minute or two, once)"
  rm -rf "$work"
  cargo new --quiet --lib --vcs none --name empty "$work"
  RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes cargo build --release --target "$WASM" -Zbuild-std=std,panic_abort \
    --manifest-path "$work/Cargo.toml" --target-dir "$work/target"
  mkdir -p "$libraries"
  cp "$work/target/$WASM"/release/deps/*.{rlib,rmeta} "$libraries"
  mv "$work/sysroot" "$sysroot"
  rm -rf "$work"
}

use_rustup() {
  has rustup || fail "Rust with its $WASM target is not on PATH. Install Rust with rustup, and run this again."
  rustup target add "$WASM"
  rustup component add clippy rustfmt
}

install_rust() {
  need cc gcc libc6-dev
  case ${EXDATE_TOOLCHAIN:-$(best_route)} in
    path) ;;
    conda) use_conda ;;
    debian) use_debian ;;
    rustup) use_rustup ;;
    *) fail "EXDATE_TOOLCHAIN is '$EXDATE_TOOLCHAIN'. Set it to path, conda, debian or rustup." ;;
  esac
  rust_is_recent || fail "$(rustc --version) is older than rust-version in Cargo.toml. Update it and run this again."
}
