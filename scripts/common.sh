# shellcheck shell=bash
# Set-up that the scripts share. It leaves standard input and output to the command that follows.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${PASC_BUILD_DIR:-$root/build}
preset=release

say() { printf '%s\n' "$*" >&2; }

# Succeeds if the command, or the file whose name starts with "include/" or "lib/", is installed.
is_present() {
  case $1 in
    include/* | lib/*) [[ -e /usr/$1 || -e /usr/local/$1 ]] ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_packages() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  is_present apt-get && is_present "${as_root[0]}" || return 1
  say "Installing $*"
  # One unreachable source need not stop us: the installation says whether it matters.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@"
}

# Each argument is PACKAGE=EVIDENCE: a Debian package, and the command or header that it provides.
require() {
  local entry missing=()
  for entry; do
    is_present "${entry#*=}" || missing+=("${entry%%=*}")
  done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}" </dev/null >&2 || {
    say "Please install these packages (as Debian names them), then try again: ${missing[*]}"
    exit 2
  }
}

# clang-22 brings the static libstdc++, and llvm-22-dev the other libraries that its CMake files name.
set_up() {
  require llvm-22-dev=include/llvm-22/llvm/IR/Module.h clang-22=clang++-22 lld-22=ld.lld-22 gcc=cc \
    cmake=cmake ninja-build=ninja ccache=ccache zlib1g-dev=include/zlib.h libzstd-dev=include/zstd.h \
    libcli11-dev=include/CLI/CLI.hpp libgtest-dev=include/gtest/gtest.h libgmock-dev=include/gmock/gmock.h \
    graphviz=dot
  [[ -f $build/build.ninja ]] || configure
}

configure() {
  local log
  log=$(cmake -S "$root" -B "$build" --preset "$preset" 2>&1 </dev/null) || {
    say "$log"
    exit 2
  }
}

# Turns Ninja's output into a count on a terminal, or one line elsewhere. Complaints pass through.
show_progress() {
  local line started=
  while IFS= read -r line; do
    case $line in
      *'Re-checking globbed directories'* | 'ninja: no work to do.') ;;
      'step '*)
        [[ $started ]] || say "Building in $build"
        started=yes
        if [[ -t 2 ]]; then printf '%s\033[K\r' "${line%%:*}" >&2; fi
        ;;
      *) say "$line" ;;
    esac
  done
  if [[ -t 2 ]]; then printf '\033[K' >&2; fi
}

build_target() {
  NINJA_STATUS='step %f of %t: ' cmake --build "$build" --target "$1" </dev/null 2>&1 | show_progress || exit 2
}

# Prints the project's files that match a pattern, relative to the root, one on a line.
project_files() {
  (cd "$root" && find . \( -path './build*' -o -path './.*' ! -path './.ci*' \) -prune -o -type f -print) |
    cut -c3- | grep -E "$1" | sort
}
