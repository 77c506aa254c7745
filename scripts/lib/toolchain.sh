# shellcheck shell=bash
# Sourced by the scripts: installs what is missing, and puts it on PATH.
#
#   EXDATE_TOOLCHAIN  debian or rustup. Default: debian for root on Debian 12, rustup for everyone else.
#   EXDATE_CACHE      where built tools are kept. Default: ~/.cache/exdate

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${EXDATE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/exdate}
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
cd "$ROOT" || exit
export PATH="$CACHE/tools/bin:$ROOT/node_modules/.bin:$PATH"

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

if [ -z "${EXDATE_TOOLCHAIN:-}" ]; then
  EXDATE_TOOLCHAIN=rustup
  if [ "$(id -u)" = 0 ] && grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release; then EXDATE_TOOLCHAIN=debian; fi
fi

apt_install() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] && return
  say "Installing Debian packages: ${missing[*]}"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "${missing[@]}"
}

# need COMMAND DEBIAN_PACKAGE...
need() {
  local command=$1
  shift
  has "$command" && return
  [ "$EXDATE_TOOLCHAIN" = debian ] || fail "$command is not on PATH. Install it (on Debian or Ubuntu: $*) and run this again."
  apt_install "$@"
}

# for_browser COMMAND...
# Has Cargo build the standard library too, for size and without the text of panics. See docs/performance.md.
# The flags are unstable, so a new Rust may rename them.
for_browser() {
  RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_UNSTABLE_BUILD_STD_FEATURES=optimize_for_size \
    RUSTFLAGS="--cfg site -Zunstable-options -Cpanic=immediate-abort -Zlocation-detail=none -Zfmt-debug=none" "$@"
}

use_debian_rust() {
  local tool llvm
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  # Links to these six alone, so that the rest of /usr/bin keeps its place on PATH.
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt rustc rustdoc rustfmt; do ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/"; done
  export PATH="$CACHE/debian-rust:$PATH"
  llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
}

use_rustup() {
  has rustup || fail "rustup is not on PATH. Install Rust 1.95 or later with it, and run this again."
  [ -d "$(rustc --print sysroot)/lib/rustlib/src/rust/library" ] || rustup component add rust-src
  { cargo clippy -V && cargo fmt --version; } >/dev/null 2>&1 || rustup component add clippy rustfmt
}

# cargo_tool COMMAND CRATE VERSION [FLAG...]
cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  "$command" --version 2>/dev/null | grep -qF " $version" && return
  say "Building $crate $version into $CACHE/tools (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --force --debug --no-default-features --root "$CACHE/tools" "$@" "$crate@$version"
}

install_node_packages() {
  need npm nodejs npm
  cmp -s package-lock.json node_modules/.installed && return
  say "Installing wasm-opt and the test tools into node_modules"
  npm ci
  cp package-lock.json node_modules/.installed
}

install_build_tools() {
  need cc gcc libc6-dev
  case $EXDATE_TOOLCHAIN in
    debian) use_debian_rust ;;
    rustup) use_rustup ;;
    *) fail "EXDATE_TOOLCHAIN is '$EXDATE_TOOLCHAIN'. Set it to debian or rustup." ;;
  esac
  cargo_tool trunk trunk $TRUNK_VERSION --locked
  # The command must be the very version of the crate.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" --bin wasm-bindgen
  install_node_packages
  cargo fetch --locked
  for_browser cargo fetch --locked --target $WASM
}

install_browser() {
  [ -n "${CHROMIUM:-}" ] || has google-chrome || has chromium-browser || need chromium chromium fonts-liberation
}
