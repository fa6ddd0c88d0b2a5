#!/usr/bin/env python3
"""Time pasc beside Free Pascal, check every output, and print the ratios as a Markdown table."""
import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from measure import BenchmarkError, Cost, Job, compare, execute

HERE = Path(__file__).resolve().parent
HELLO = "program Hello(output);\nbegin\n  writeln('Hello, world')\nend.\n"
GREETING = "Hello, world\n"
SHORT_JOB_FACTOR = 6  # A job of some milliseconds is noisy, and cheap to repeat.

HEADING = """\
| pasc | against | pasc ms | other ms | ratio | pasc MB | other MB |
|---|---|--:|--:|--:|--:|--:|"""


@dataclass(frozen=True)
class Setting:
    pasc: Path
    fpc: Path
    folder: Path
    rounds: int
    lines: int


@dataclass(frozen=True)
class Row:
    our_task: str
    their_task: str
    ours: Cost
    theirs: Cost

    def __str__(self) -> str:
        return (
            f"| {self.our_task} | {self.their_task} "
            f"| {self.ours.seconds * 1000:.1f} | {self.theirs.seconds * 1000:.1f} "
            f"| {self.ours.seconds / self.theirs.seconds:.3f} "
            f"| {self.ours.peak_megabytes:.0f} | {self.theirs.peak_megabytes:.0f} |"
        )


def fpc_build(setting: Setting, source: Path, expected: str) -> Job:
    return Job([setting.fpc, "-Mobjfpc", source], expected, source.with_suffix(""))


def start_up(setting: Setting) -> Iterator[Row]:
    source = setting.folder / "hello.pas"
    source.write_text(HELLO)
    jobs = [Job([setting.pasc, "run", source], GREETING), fpc_build(setting, source, GREETING)]
    run, fpc = compare(jobs, setting.rounds * SHORT_JOB_FACTOR)
    yield Row("`run`, hello world", "fpc building it", run, fpc)


def units(setting: Setting) -> Iterator[Row]:
    with_units, plain = setting.folder / "with_units.pas", setting.folder / "plain.pas"
    with_units.write_text(HELLO.replace("begin", "uses SysUtils, Crt;\nbegin"))
    plain.write_text(HELLO)
    jobs = [Job([setting.pasc, "run", source], GREETING) for source in (with_units, plain)]
    used, unused = compare(jobs, setting.rounds * SHORT_JOB_FACTOR)
    yield Row("`run`, hello world with `uses SysUtils, Crt`", "`run` without them", used, unused)


def write_big_program(setting: Setting, source: Path) -> str:
    """Return what the program prints when Free Pascal builds it."""
    with source.open("w") as file:
        subprocess.run([sys.executable, HERE / "big_program.py", str(setting.lines)], stdout=file, check=True)
    execute(fpc_build(setting, source, "").command)
    return execute([source.with_suffix("")])[0]


def compile_speed(setting: Setting) -> Iterator[Row]:
    source, product = setting.folder / "big.pas", setting.folder / "big-pasc"
    checksum = write_big_program(setting, source)
    jobs = [
        Job([setting.pasc, "check", source], ""),
        Job([setting.pasc, "build", "-O0", source, "-o", product], checksum, product),
        fpc_build(setting, source, checksum),
    ]
    check, build, fpc = compare(jobs, setting.rounds)
    yield Row(f"`check`, {setting.lines:,} lines", "fpc building it", check, fpc)
    yield Row(f"`build -O0`, {setting.lines:,} lines", "fpc building it", build, fpc)


BENCHMARKS = {"start-up": start_up, "units": units, "compile-speed": compile_speed}


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pasc", type=Path, default=HERE.parent / "build/pasc", help="default: build/pasc")
    parser.add_argument("--rounds", type=positive, default=5, help="timed runs of a long job (default: 5)")
    parser.add_argument("--lines", type=positive, default=100_000, help="the big program's size")
    parser.add_argument("--only", choices=BENCHMARKS, help="run one benchmark")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    # `fpc` only starts the real compiler, and should not be charged for that.
    fpc = Path(execute(["fpc", "-PB"])[0].strip())
    print(HEADING)
    with tempfile.TemporaryDirectory(prefix="pasc-bench-") as folder:
        setting = Setting(arguments.pasc.resolve(), fpc, Path(folder), arguments.rounds, arguments.lines)
        for name in [arguments.only] if arguments.only else BENCHMARKS:
            for row in BENCHMARKS[name](setting):
                print(row, flush=True)


if __name__ == "__main__":
    try:
        main()
    except (BenchmarkError, OSError) as error:
        sys.exit(f"bench: {error}")
