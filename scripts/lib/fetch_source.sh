#!/usr/bin/env bash
# Usage: fetch_source.sh PACKAGE SHA256 FOLDER
# Unpacks the upstream sources of a package of Debian trixie as FOLDER, for cmake/Dependencies.cmake.
# It works from a private source list, so it needs no root and no system file changes.
set -euo pipefail
package="$1" sha256="$2" target="$3"

# shellcheck disable=SC2016 # The placeholder is apt's.
archive="$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
  awk -v suite="$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" \
    '$1 == suite && !found { print $2; found = 1 }')"

mkdir -p "$(dirname "$target")"
work="$(mktemp -d "$target.XXXXXX")"
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/parts" "$work/lists/partial" "$work/tree"
printf 'deb-src [signed-by=%s] %s trixie main\n' \
  /usr/share/keyrings/debian-archive-keyring.gpg "$archive" >"$work/parts/trixie.list"
apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/parts"
  -o "Dir::State::Lists=$work/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
  -o "APT::Sandbox::User=$(id -un)")
(cd "$work" && "${apt[@]}" update && "${apt[@]}" source --tar-only "$package") >&2
tarballs=("$work/$package"_*.orig.tar.*)
if ! sha256sum --check --status <<<"$sha256  ${tarballs[0]}"; then
  echo "${tarballs[0]##*/} does not have the expected checksum" >&2
  exit 1
fi
(cd "$work/tree" && cmake -E tar xf "${tarballs[0]}")
mv "$work/tree"/* "$target"
