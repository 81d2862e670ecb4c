# shellcheck shell=bash
# Installs and fetches what the build needs. Sourced from the root of the checkout.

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

# Prints the address of the Debian archive that this machine already uses.
debian_archive() {
  # shellcheck disable=SC2016 # The placeholder is apt's.
  apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
    awk -v suite="$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" \
      '$1 == suite && !found { print $2; found = 1 }'
}

# fetch_source PACKAGE SHA256
# Unpacks the upstream sources of a trixie package into $PACKPROOF_CACHE/src/PACKAGE.
# It works from a private source list, so no system file changes.
fetch_source() {
  local package="$1" sha256="$2" target="$PACKPROOF_CACHE/src/$1" work
  if [[ -d $target ]] || ! on_debian; then return 0; fi
  say "Fetching the sources of $package"
  mkdir -p "$PACKPROOF_CACHE/src"
  work="$(mktemp -d "$PACKPROOF_CACHE/fetch.XXXXXX")"
  mkdir -p "$work/parts" "$work/lists/partial" "$work/tree"
  printf 'deb-src [signed-by=%s] %s trixie main\n' \
    /usr/share/keyrings/debian-archive-keyring.gpg "$(debian_archive)" >"$work/parts/trixie.list"
  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/parts"
    -o "Dir::State::Lists=$work/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
    -o "APT::Sandbox::User=$(id -un)")
  (cd "$work" && "${apt[@]}" update && "${apt[@]}" source --tar-only "$package") >&2 ||
    die "could not fetch the source package $package from Debian trixie"
  local tarballs=("$work/$package"_*.orig.tar.*)
  sha256sum --check --status <<<"$sha256  ${tarballs[0]}" ||
    die "${tarballs[0]##*/} does not have the expected checksum"
  tar -xf "${tarballs[0]}" -C "$work/tree" --strip-components=1
  mv "$work/tree" "$target"
  rm -rf "$work"
}

setup_native() {
  need g++:g++ cmake:cmake ninja-build:ninja ccache:ccache \
    xz-utils:xz nlohmann-json3-dev:/usr/include/nlohmann/json.hpp
  fetch_source highs 5964fc1ca4f0b23dd45987bbed1838f2e570e96aa624635ac63d277152b6c94a
  fetch_source zlib 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb
  fetch_source pugixml 610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e
}

setup_site() {
  setup_native
  need emscripten:em++ nodejs:node python3:python3 \
    python3-fonttools:/usr/lib/python3/dist-packages/fontTools \
    fonts-inter:/usr/share/fonts/opentype/inter/Inter-Regular.otf
  fetch_source imgui ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
}

setup_tests() {
  setup_site
  need git:git npm:npm chromium:chromium clang-format:clang-format clang-tidy:clang-tidy \
    shellcheck:shellcheck doctest-dev:/usr/include/doctest/doctest.h
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing the npm tools"
    npm ci --no-audit --no-fund --prefer-offline >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
}

# build_preset PRESET [CMAKE_OPTION...]
build_preset() {
  say "Building $1"
  cmake --preset "$@" --log-level=WARNING >/dev/null
  cmake --build --preset "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" >&2
}
