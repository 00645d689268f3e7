# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Shared by the host-side scripts: paths, messages and Debian packages.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${VFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/samsung-vfd}
BUILD=$TOP/build
JOBS=$(nproc)
# The host's Debian release, whose compilers suit its kernels and its C library.
SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
export TOP CACHE BUILD JOBS SUITE

say() { echo "$*" >&2; }
die() { say "${0##*/}: $*"; exit 1; }

as_root()
{
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# need PACKAGE...: install those that are missing.
need()
{
	local pkg missing=()

	command -v apt-get >/dev/null || die "this needs Debian, for the packages $*"
	for pkg; do
		[ "$pkg/$(dpkg --print-architecture)" != gcc-aarch64-linux-gnu/arm64 ] || pkg=gcc
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$pkg" 2>/dev/null)" = installed ] ||
			missing+=("$pkg")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing ${missing[*]}"
	as_root apt-get -qq update >&2 || say "Some package lists could not be updated."
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
		install --no-install-recommends "${missing[@]}" >/dev/null
}

# The mirror that this system takes Debian from.
debian_mirror()
{
	local site

	# shellcheck disable=SC2016 # apt's own placeholder
	site=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	[ -n "$site" ] || die "no Debian mirror is known; run apt-get update"
	echo "$site"
}

# private_apt SUITE ARCH COMMAND...: apt-get or apt-cache with a state of its
# own, for another suite or architecture. The system's state is left alone.
private_apt()
{
	local suite=$1 arch=$2 tool=$3 state=$CACHE/apt/$1-$2 source
	local opts=(-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		    -o "Dir::Cache=$state/cache" -o "Dir::Etc::SourceList=$state/sources.list"
		    -o Dir::Etc::SourceParts=- -o "APT::Architecture=$arch"
		    -o "APT::Architectures=$arch" -o "APT::Sandbox::User=$(id -un)"
		    -o Acquire::Languages=none)
	shift 3

	# Mirrors drop old versions, so the lists are good for a day.
	if [ -z "$(find "$state/updated" -mtime -1 2>/dev/null)" ]; then
		source="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
		source+=" $(debian_mirror)"
		mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
		: >"$state/status"
		printf '%s %s main\n' "$source" "$suite" "$source" "${suite%-backports}" |
			uniq >"$state/sources.list"
		apt-get "${opts[@]}" -qq update >&2
		touch "$state/updated"
	fi
	"$tool" "${opts[@]}" "$@"
}

# unpack SUITE ARCH PACKAGE...: print a folder that holds these packages' files.
unpack()
{
	local suite=$1 arch=$2 dir deb
	shift 2

	dir=$CACHE/debs/$suite-$arch-$1-$(echo "$*" | cksum | cut -d' ' -f1)
	if [ ! -d "$dir" ]; then
		say "Downloading $* ($suite, $arch)"
		rm -rf "$dir.part"
		mkdir -p "$dir.part"
		(cd "$dir.part" && private_apt "$suite" "$arch" apt-get -qq download "$@" >&2) ||
			die "cannot download $*"
		for deb in "$dir.part"/*.deb; do
			dpkg -x "$deb" "$dir.part" && rm "$deb"
		done
		mv "$dir.part" "$dir"
	fi
	echo "$dir"
}
