"""Installs and packages the build in PASC_BUILD_DIR into a scratch folder, and uses pasc from there."""
import filecmp
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from help_text import commands

CHECKOUT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["PASC_BUILD_DIR"])

PROGRAM = """program hello;
uses SysUtils, Math;
begin writeln(UpperCase('max '), Max(6, 7)) end.
"""

# Calls the completion function as Bash does. The real compopt works only at a prompt.
COMPLETE = """source "$0"; compopt() { :; }
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_pasc "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
for reply in "${COMPREPLY[@]}"; do echo "$reply"; done
"""


def files_in(folder: Path) -> list[str]:
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())


class Package(unittest.TestCase):
    scratch: Path
    prefix: Path
    pasc: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.scratch = Path(tempfile.mkdtemp(prefix="pasc package "))
        cls.addClassCleanup(shutil.rmtree, cls.scratch)
        cls.output("cmake", "--install", BUILD, "--prefix", cls.scratch / "installed")
        cls.output("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", cls.scratch / "packages",
                   "-D", "CPACK_DEBIAN_COMPRESSION_TYPE=none")
        cls.output("dpkg-deb", "--extract", cls.package("deb"), "deb")
        cls.output("tar", "-xf", cls.package("tar.gz"), "--one-top-level=tarball", "--strip-components=1")
        cls.prefix = cls.scratch / "deb/usr"
        cls.pasc = cls.prefix / "bin/pasc"

    @classmethod
    def package(cls, extension: str) -> Path:
        [path] = cls.scratch.glob(f"packages/pasc*.{extension}")
        return path

    @classmethod
    def output(cls, *command: str | Path, status: int = 0) -> str:
        """All that a command prints when run in the scratch folder."""
        result = subprocess.run(command, cwd=cls.scratch, text=True, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT)
        if result.returncode != status:
            raise AssertionError(f"{command} gave status {result.returncode}:\n{result.stdout}")
        return result.stdout

    def field(self, name: str) -> str:
        return self.output("dpkg-deb", "--field", self.package("deb"), name).strip()

    def completions(self, *words: str) -> list[str]:
        script = self.prefix / "share/bash-completion/completions/pasc"
        return self.output("bash", "-c", COMPLETE, script, self.pasc, *words).splitlines()

    def test_each_way_gives_the_same_files(self) -> None:
        files = files_in(self.prefix)
        self.assertIn("share/doc/pasc/docs/install.md", files)
        for other in self.scratch / "installed", self.scratch / "tarball":
            self.assertEqual(files_in(other), files)
            self.assertEqual(filecmp.cmpfiles(self.prefix, other, files, shallow=False)[0], files)

    def test_deb_names_what_it_needs(self) -> None:
        self.assertRegex(self.field("Depends"), r"^gcc \| c-compiler, libc6-dev .*, libc6 \(>= ")
        self.assertNotIn("llvm", self.field("Depends"))
        self.assertEqual(self.field("Recommends"), "graphviz")

    def test_version_is_that_of_the_package(self) -> None:
        self.assertIn(f"pasc {self.field('Version')} (LLVM ", self.output(self.pasc, "--version"))

    def test_binary_is_stripped_and_stands_alone(self) -> None:
        headers = self.output("readelf", "--wide", "--sections", "--dynamic", self.pasc)
        self.assertNotRegex(headers, r"\.symtab|\.debug_|libLLVM|RPATH|RUNPATH")
        binary = self.pasc.read_bytes()
        folders = [BUILD, *(path.parent for path in CHECKOUT.glob("*/CMakeLists.txt"))]
        self.assertEqual([folder for folder in folders if bytes(folder) + b"/" in binary], [])

    def test_runs_builds_and_checks_with_library_units(self) -> None:
        (self.scratch / "hello.pas").write_text(PROGRAM)
        (self.scratch / "wrong.pas").write_text(PROGRAM.replace("Max", "Most"))
        for pasc in self.pasc, self.scratch / "tarball/bin/pasc":
            self.assertEqual(self.output(pasc, "run", "hello.pas"), "MAX 7\n")
            self.output(pasc, "build", "hello.pas")
            self.assertEqual(self.output("./hello"), "MAX 7\n")
            self.assertIn("[undeclared-name]", self.output(pasc, "check", "wrong.pas", status=1))

    def test_missing_tools_are_named_with_the_cure(self) -> None:
        (self.scratch / "alone.pas").write_text(PROGRAM)
        alone = ("env", "-i", "PATH=/nowhere", self.pasc)
        self.assertEqual(self.output(*alone, "run", "alone.pas"), "MAX 7\n")
        self.assertRegex(self.output(*alone, "build", "alone.pas", status=2), "'cc'.*apt install gcc")
        self.assertRegex(self.output(*alone, "explain", "--format=svg", "alone.pas", status=2),
                         "Graphviz.*install .*graphviz")

    def test_manual_page_is_clean_and_names_every_option(self) -> None:
        groff = ("groff", "-man", "-Tascii", "-ww", "-P-cbou", self.prefix / "share/man/man1/pasc.1")
        self.assertEqual(self.output(*groff, "-z"), "")
        headings_and_texts = re.split(r"^ {0,3}(\S.*)$", self.output(*groff), flags=re.MULTILINE)
        sections = dict(zip(headings_and_texts[1::2], headings_and_texts[2::2]))
        for command in commands(self.pasc):
            own = "" if command.subcommands else sections[" ".join(["pasc", *command.words])]
            for option in command.options:
                choices = "".join(rf"(?=[\s\S]*{option.name}\S*{choice})" for choice in option.choices)
                name = option.name if option.choices else rf"\s{option.name}\b"
                self.assertRegex(own + sections["COMMON OPTIONS"], choices + name, command.words)

    def test_completion_offers_every_command_option_and_choice(self) -> None:
        tried = []  # The common options are the same in each command.
        for command in commands(self.pasc):
            spellings = [spelling for option in command.options for spelling in option.spellings()]
            self.assertEqual(self.completions(*command.words, "-"), spellings)
            if command.subcommands:
                self.assertEqual(self.completions(*command.words, ""), command.subcommands)
            for option in command.options:
                if option.choices and option not in tried:
                    tried.append(option)
                    self.assertEqual(self.completions(*command.words, option.name, ""), option.choices)

    def test_completion_knows_what_belongs_where(self) -> None:
        (self.scratch / "f/sub").mkdir(parents=True)
        for name in "a b.pas", "C.PAS", "d.sdd", "e.txt":
            (self.scratch / "f" / name).touch()
        sources = ["f/a b.pas", "f/C.PAS", "f/sub"]
        cases: dict[str, list[str]] = {
            "f/": sources,
            "check --fix f/": sources,
            "sdd run f/": ["f/d.sdd", "f/sub"],
            "build -I f/": ["f/sub"],
            "build -o f/e": ["f/e.txt"],
            "run x.pas -- f/e": ["f/e.txt"],
            "run --std = i": ["iso7185"],
            "x.pas --em": ["--emit"],
            "test --timeout f/": [],
        }
        for line, expected in cases.items():
            self.assertCountEqual(self.completions(*line.split()), expected, line)


if __name__ == "__main__":
    unittest.main()
