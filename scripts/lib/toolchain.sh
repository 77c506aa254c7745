# shellcheck shell=bash
# Sourced by the scripts: installs what is missing, and puts it on PATH.
#
#   EXDATE_TOOLCHAIN  where Rust comes from: path, conda, debian or rustup. Default: the first of these that can work.
#   EXDATE_CACHE      where tools are kept. Default: ~/.cache/exdate

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${EXDATE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/exdate}
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
GECKODRIVER_VERSION=0.37.1
cd "$ROOT" || exit
export PATH="$CACHE/tools/bin:$ROOT/node_modules/.bin:$PATH"

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }
can_apt() { [ "$(id -u)" = 0 ] && grep -qs '^ID=debian' /etc/os-release; }

# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh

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

# conda_install FOLDER PACKAGE...
conda_install() {
  local folder=$CACHE/$1
  shift
  export PATH="$folder/bin:$PATH"
  # The history gains its list of packages last, so an interrupted installation is made again.
  grep -qs '^# update specs' "$folder/conda-meta/history" && return
  say "Installing from conda-forge into $folder: $*"
  rm -rf "$folder"
  micromamba create --yes --quiet --prefix "$folder" --channel conda-forge "$@"
}

# cargo_tool COMMAND CRATE VERSION [FLAG...]
cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  [[ $("$command" --version 2>/dev/null) == *" $version"* ]] && return
  say "Building $crate $version into $CACHE/tools (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --force --debug --no-default-features --root "$CACHE/tools" "$@" "$crate@$version"
}

# need COMMAND DEBIAN_PACKAGE...
need() {
  local command=$1
  shift
  has "$command" && return
  can_apt || fail "$command is not on PATH. Install it (on Debian: $*) and run this again."
  apt_install "$@"
}

node_is_at_least() { has node && [ "$(node -p 'parseInt(process.versions.node)')" -ge "$1" ]; }

# install_node OLDEST_VERSION
install_node() {
  if ! node_is_at_least "$1" && has micromamba; then conda_install node-22 nodejs=22; fi
  need npm nodejs npm
  node_is_at_least "$1" ||
    fail "Node $(node --version) is too old: this needs Node $1 or later. Put a newer one first on PATH and run this again."
  cmp -s package-lock.json node_modules/.installed && return
  say "Installing wasm-opt and the test tools into node_modules"
  npm ci
  cp package-lock.json node_modules/.installed
}

# The command must be the very version of the crate.
install_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  cargo_tool wasm-bindgen wasm-bindgen-cli "$version" --bin wasm-bindgen
}

install_chromium() {
  [ -n "${CHROMIUM:-}" ] || has google-chrome || has chromium-browser || need chromium chromium fonts-liberation
}

install_firefox_and_webkit() {
  has firefox || need firefox-esr firefox-esr
  has geckodriver || cargo_tool geckodriver geckodriver $GECKODRIVER_VERSION --locked
  need WebKitWebDriver webkit2gtk-driver
  need xvfb-run xvfb
  need xauth xauth
}
