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

# Fails quietly where there is no apt-get, or no way to become root.
apt_as_root() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  is_present apt-get && is_present "${as_root[0]}" && "${as_root[@]}" apt-get -qq "$@"
}

# One unreachable source need not stop us: the installation says whether it matters.
update_package_lists() { apt_as_root update || true; }

is_offered() { [[ $(apt-cache search --names-only "^$1\$" 2>/dev/null) ]]; }

install_packages() {
  say "Missing: $*"
  update_package_lists
  apt_as_root install -y --no-install-recommends "$@"
}

# Each argument is PACKAGE=EVIDENCE: a Debian package, and the command or header that it provides.
missing_packages() {
  local entry
  for entry; do
    is_present "${entry#*=}" || printf '%s\n' "${entry%%=*}"
  done
}

# Installs those of the same arguments that are missing, or exits.
require() {
  local missing
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}" </dev/null >&2 || {
    say "Please install these packages (as Debian names them), then try again: ${missing[*]}"
    exit 2
  }
}

# Prints 22, unless only LLVM 19 is installed, or the distribution has only that.
llvm_version() {
  local version
  for version in 22 19; do
    if is_present "include/llvm-$version/llvm/IR/Module.h"; then echo "$version" && return; fi
  done
  update_package_lists </dev/null >&2
  if is_offered llvm-19-dev && ! is_offered llvm-22-dev; then echo 19; else echo 22; fi
}

# Clang brings the static libstdc++, and LLVM the other libraries that its CMake files name.
set_up() {
  llvm=$(llvm_version)
  require "llvm-$llvm-dev=include/llvm-$llvm/llvm/IR/Module.h" "clang-$llvm=clang++-$llvm" \
    "lld-$llvm=ld.lld-$llvm" gcc=cc cmake=cmake ninja-build=ninja ccache=ccache \
    zlib1g-dev=include/zlib.h libzstd-dev=include/zstd.h libcli11-dev=include/CLI/CLI.hpp \
    libgtest-dev=include/gtest/gtest.h libgmock-dev=include/gmock/gmock.h graphviz=dot
  [[ -f $build/build.ninja ]] || configure
}

configure() {
  local log
  log=$(cmake -S "$root" -B "$build" --preset "$preset" \
    -DCMAKE_C_COMPILER="clang-$llvm" -DCMAKE_CXX_COMPILER="clang++-$llvm" 2>&1 </dev/null) || {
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
