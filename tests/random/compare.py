#!/usr/bin/env python3
"""Run random programs with pasc at -O0 and -O2 and with Free Pascal, and report where they differ."""
import argparse
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from pathlib import Path

from generate import generate

ROOT = Path(__file__).resolve().parents[2]
TIME_LIMIT_SECONDS = 60
RANGE_ERROR = 201
SOURCE, PRODUCT = "main.pas", "./main"

Command = list[str | Path]


@dataclass(frozen=True)
class Outcome:
    status: int
    lines: list[str]  # Standard output, then the error messages.


def execute(command: Command, folder: str) -> Outcome:
    try:
        done = subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=TIME_LIMIT_SECONDS
        )
    except subprocess.TimeoutExpired:
        return Outcome(-1, [f"{command[0]} did not end"])
    output, messages = (text.decode(errors="replace").splitlines() for text in (done.stdout, done.stderr))
    return Outcome(done.returncode, output + [line for line in messages if "error: " in line])


def ways(pasc: Path, out_of_bounds: bool) -> dict[str, list[Command]]:
    """The commands of each way to run a program. The first way is the reference."""
    build: Command = [pasc, "build", "-O2", SOURCE, "-o", PRODUCT]
    checked: dict[str, list[Command]] = {
        "-O0": [[pasc, "run", "-O0", SOURCE]],
        "-O2": [build, [PRODUCT]],
    }
    unchecked: dict[str, list[Command]] = {
        "-O2 --checks=none": [[*build, "--checks=none"], [PRODUCT]],
        "fpc": [["fpc", "-Mobjfpc", "-l-", "-v0", "-ve", SOURCE], [PRODUCT]],
    }
    return checked if out_of_bounds else checked | unchecked


def outcome(commands: list[Command], folder: str) -> Outcome:
    """Return what the last command does, or the first that fails."""
    for command in commands:
        result = execute(command, folder)
        if result.status != 0:
            break
    return result


def difference(expected: Outcome, actual: Outcome) -> str:
    for number, (wanted, got) in enumerate(zip_longest(expected.lines, actual.lines), 1):
        if wanted != got:
            return f"line {number} is {got!r}, not {wanted!r}"
    return f"status {actual.status}, not {expected.status}"


def examine(pasc: Path, out_of_bounds: bool, seed: int) -> list[str]:
    """Return the complaints about one program."""
    with tempfile.TemporaryDirectory(prefix="pasc-random-") as folder:
        Path(folder, SOURCE).write_text(generate(seed, out_of_bounds))
        outcomes = {way: outcome(commands, folder) for way, commands in ways(pasc, out_of_bounds).items()}
    if "fpc" in outcomes and any("Internal error" in line for line in outcomes["fpc"].lines):
        del outcomes["fpc"]  # It crashes on a few valid programs, which says nothing about pasc.
    reference = outcomes["-O0"]
    if reference.status != (RANGE_ERROR if out_of_bounds else 0):
        errors = [line for line in reference.lines if "error" in line]
        return [f"-O0 ends with status {reference.status}: {errors[:1]}"]
    differing = {way: actual for way, actual in outcomes.items() if actual != reference}
    return [f"{way} differs from -O0: {difference(reference, actual)}" for way, actual in differing.items()]


def seed_range(text: str) -> range:
    first, _, last = text.partition("-")
    seeds = range(int(first), int(last or first) + 1)
    if not seeds:
        raise ValueError(text)
    return seeds


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, epilog="generate.py SEED prints a seed's program.")
    parser.add_argument("--pasc", type=Path, default=ROOT / "build/pasc", help="default: build/pasc")
    parser.add_argument("--seeds", type=seed_range, default="1-100", metavar="A-B", help="default: 1-100")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count(), help="default: one for each core")
    parser.add_argument(
        "--out-of-bounds", action="store_true", help="overrun an array, and compare -O0 with -O2 only"
    )
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    task = partial(examine, arguments.pasc.resolve(), arguments.out_of_bounds)
    failures = 0
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for seed, complaints in zip(arguments.seeds, pool.map(task, arguments.seeds)):
            failures += bool(complaints)
            for complaint in complaints:
                print(f"seed {seed}: {complaint}", flush=True)
    print(f"{len(arguments.seeds) - failures} of {len(arguments.seeds)} programs agree")
    return 1 if failures else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except OSError as error:
        sys.exit(f"compare: {error}")
