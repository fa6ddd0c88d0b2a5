#!/usr/bin/env python3
"""Check C++ files against the table of folders in docs/architecture.md: what each may include, and its size.

Usage: check_layout.py FILE...    (paths from the project's root)
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

MOST_FILES = 30

FRONT_END = ["source/", "lexer/", "symtab/", "ast/", "sema/"]
LLVM_SUPPORT = ["llvm/ADT/", "llvm/Support/"]
# The table of the run-time library, and the headers whose constants generated code shares with it.
RUNTIME_INTERFACE = ["runtime/table/", "runtime/runtime.h", "runtime/core/jumps.h",
                     "runtime/core/class_table.h", "runtime/memory/shadow_memory.h"]
RUNTIME = ["runtime/runtime.h", "runtime/system.h", "runtime/core/", "runtime/memory/", "runtime/io/",
           "runtime/numbers/", "runtime/platform/"]

# What each folder may include, of ours and of LLVM's, beside its own headers.
# A sub-folder that has no row of its own goes by its parent's.
ALLOWED: dict[str, list[str]] = {
    "source": LLVM_SUPPORT,
    "lexer": ["source/", *LLVM_SUPPORT],
    "symtab": ["source/", "lexer/", *LLVM_SUPPORT],
    "ast": ["source/", "symtab/", *LLVM_SUPPORT],
    "sema": [*FRONT_END, "runtime/numbers/x87_math.h", *LLVM_SUPPORT],
    "sema/flow": ["source/", "symtab/", "ast/", "sema/context.h", "sema/library_names.h", *LLVM_SUPPORT],
    "parser": [*FRONT_END, "attributes/", *LLVM_SUPPORT],
    "codegen": ["source/", "symtab/", "ast/", *RUNTIME_INTERFACE, "llvm/"],
    "backend": [*RUNTIME_INTERFACE, "llvm/"],
    "backend/passes": ["backend/llvm_versions.h", *RUNTIME_INTERFACE, "llvm/"],
    "runtime/core": RUNTIME,
    "runtime/memory": RUNTIME,
    "runtime/io": RUNTIME,
    "runtime/numbers": RUNTIME,
    "runtime/crt": RUNTIME,
    "runtime/platform": [],
    "runtime/table": ["runtime/"],
    "runtime": [],
    "library": [],
    "attributes": ["source/", *LLVM_SUPPORT],
    "sdd": ["source/", "attributes/", *LLVM_SUPPORT],
    "driver": [""],
}
# These folders' tests get their trees by parsing text.
ALLOWED_IN_TESTS = {
    "sema": ["parser/"],
    "codegen": [*FRONT_END, "parser/"],
    "support": [*FRONT_END, "parser/"],
}

INCLUDE = re.compile(r'\s*#\s*include\s*(?:"([^"]+)"|<(llvm/[^>]+)>)')
# A header of the operating system, as opposed to one of standard C++.
SYSTEM_INCLUDE = re.compile(r"\s*#\s*include\s*<(.*\.h|csignal)>")


def allowed_prefixes(file: Path) -> list[str]:
    if file.parts[:2] == ("tests", "fuzz"):
        return ALLOWED["driver"]
    if file.parts[:2] == ("tests", "unit"):
        folder = file.parts[2]
        return [f"{folder}/", "tests/"] + ALLOWED.get(folder, []) + ALLOWED_IN_TESTS.get(folder, [])
    folder = next((str(parent) for parent in file.parents if str(parent) in ALLOWED), file.parts[0])
    return [f"{folder}/"] + ALLOWED.get(folder, [])


def forbidden_includes(file: Path) -> Iterator[str]:
    allowed = tuple(allowed_prefixes(file))
    for number, line in enumerate(file.read_text(errors="replace").split("\n"), start=1):
        match = INCLUDE.match(line)
        if match and not (header := match[1] or match[2]).startswith(allowed):
            yield f"{file}:{number}: error: {file.parent}/ may not include {header}"
        match = SYSTEM_INCLUDE.match(line)
        if match and file.parts[0] == "runtime" and file.parts[:3] != ("runtime", "platform", "linux"):
            yield f"{file}:{number}: error: {match[1]} is the system's; go through runtime/platform/"


def crowded_folders(files: list[Path]) -> Iterator[str]:
    for folder in sorted({file.parent for file in files}):
        count = sum(entry.is_file() for entry in folder.iterdir())
        if count > MOST_FILES:
            yield f"{folder}/: error: {count} files, where {MOST_FILES} is the most; give it sub-folders"


def main() -> int:
    files = [Path(name) for name in sys.argv[1:]]
    found = [error for file in files for error in forbidden_includes(file)] + list(crowded_folders(files))
    for error in found:
        print(error)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
