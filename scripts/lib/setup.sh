# shellcheck shell=bash
# Installs what the build needs. Sourced from the root of the checkout.

PACKPROOF_CACHE="${PACKPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/packproof}"
export PACKPROOF_CACHE

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

on_debian() { grep -qs '^ID=debian$' /etc/os-release; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# need PACKAGE:PROBE...
# Installs each Debian package whose probe, a command or an absolute path, is missing.
# Other systems must bring the commands; CMake finds or fetches the rest.
need() {
  local entry probe missing=()
  for entry in "$@"; do
    probe="${entry#*:}"
    if [[ $probe == /* ]]; then
      if on_debian && [[ ! -e $probe ]]; then missing+=("${entry%%:*}"); fi
    elif ! command -v "$probe" >/dev/null; then
      missing+=("${entry%%:*}")
    fi
  done
  ((${#missing[@]})) || return 0
  on_debian || die "install these first (Debian's names): ${missing[*]}"
  say "Installing ${missing[*]}"
  # One unreachable third-party source fails the update, though Debian's own lists arrive.
  as_root apt-get update -qq >&2 || say "Some package lists could not be updated"
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

setup_native() {
  need g++:g++ cmake:cmake ninja-build:ninja ccache:ccache
}

setup_site() {
  setup_native
  need emscripten:em++ nodejs:node python3:python3 \
    python3-fonttools:/usr/lib/python3/dist-packages/fontTools \
    fonts-inter:/usr/share/fonts/opentype/inter/Inter-Regular.otf
}

setup_tests() {
  setup_site
  need git:git npm:npm chromium:chromium clang-format:clang-format clang-tidy:clang-tidy \
    shellcheck:shellcheck doctest-dev:/usr/include/doctest/doctest.h
  # Firefox has no WebGL of its own, nor any without a display.
  on_debian && need firefox-esr:firefox-esr xvfb:Xvfb libgl1:/usr/share/doc/libgl1 \
    libegl1:/usr/share/doc/libegl1 libgl1-mesa-dri:/usr/share/doc/libgl1-mesa-dri
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing the npm tools"
    npm ci --ignore-scripts --no-audit --no-fund --prefer-offline >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

# build_preset PRESET [CMAKE_OPTION...]
build_preset() {
  say "Building $1"
  cmake --preset "$@" --log-level=WARNING >/dev/null
  cmake --build --preset "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" >&2
}
