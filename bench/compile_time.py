"""How long pasc takes to start and to compile, and how that grows with the program."""
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import report
from measure import Cost, Job, Setting, compare, execute

GENERATOR = Path(__file__).resolve().with_name("big_program.py")
HELLO = "program Hello(output);\nbegin\n  writeln('Hello, world')\nend.\n"
GREETING = "Hello, world\n"
SHORT_JOB_FACTOR = 6  # A job of some milliseconds is noisy, and cheap to repeat.
SCALE = 10  # From the small program to the big one, and from that to the huge one.


def heading() -> Iterator[str]:
    return report.heading(["pasc", "against"], ["pasc ms", "other ms", "ratio", "pasc MB", "other MB"])


def row(our_task: str, their_task: str, ours: Cost, theirs: Cost) -> str:
    times = [report.milliseconds(cost.seconds) for cost in (ours, theirs)]
    peaks = [f"{cost.peak_megabytes:.0f}" for cost in (ours, theirs)]
    return report.row(our_task, their_task, *times, f"{ours.seconds / theirs.seconds:.3f}", *peaks)


def fpc_build(setting: Setting, source: Path, expected: str, *options: str) -> Job:
    return Job([setting.fpc, "-Mobjfpc", *options, source], expected, source.with_suffix(""))


def pasc_build(setting: Setting, source: Path, expected: str, level: str) -> Job:
    product = source.with_suffix("")
    return Job([setting.pasc, "build", level, source, "-o", product], expected, product)


def pasc_check(setting: Setting, source: Path) -> Job:
    return Job([setting.pasc, "check", source], "")


def write_source(name: str, text: str) -> Path:
    source = Path(name).resolve()
    source.write_text(text)
    return source


def with_repeated_calls(program: str) -> str:
    """Put the main block's calls in a loop, so that no routine is known to run only once."""
    return re.sub(r"^  (Group\d+;)", r"  for position := 1 to 2 do \1", program, flags=re.MULTILINE)


def write_big_program(setting: Setting, lines: int, repeats_calls: bool = False) -> tuple[Path, str]:
    """Return the source file, and what the program prints when Free Pascal builds it."""
    source = Path(f"big{lines}.pas").resolve()
    with source.open("w") as file:
        subprocess.run([sys.executable, GENERATOR, str(lines)], stdout=file, check=True)
    if repeats_calls:
        source.write_text(with_repeated_calls(source.read_text()))
    execute(fpc_build(setting, source, "").command)
    return source, execute([source.with_suffix("")])[0]


def start_up(setting: Setting) -> Iterator[str]:
    source = write_source("hello.pas", HELLO)
    jobs = [Job([setting.pasc, "run", source], GREETING), fpc_build(setting, source, GREETING)]
    run, fpc = compare(jobs, setting.rounds * SHORT_JOB_FACTOR)
    yield row("`run`, hello world", "fpc building it", run, fpc)


def units(setting: Setting) -> Iterator[str]:
    with_units = write_source("with_units.pas", HELLO.replace("begin", "uses SysUtils, Crt;\nbegin"))
    plain = write_source("plain.pas", HELLO)
    jobs = [Job([setting.pasc, "run", source], GREETING) for source in (with_units, plain)]
    used, unused = compare(jobs, setting.rounds * SHORT_JOB_FACTOR)
    yield row("`run`, hello world with `uses SysUtils, Crt`", "`run` without them", used, unused)


def compile_speed(setting: Setting) -> Iterator[str]:
    source, checksum = write_big_program(setting, setting.lines)
    jobs = [
        pasc_check(setting, source),
        pasc_build(setting, source, checksum, "-O0"),
        fpc_build(setting, source, checksum),
    ]
    check, build, fpc = compare(jobs, setting.rounds)
    yield row(f"`check`, {setting.lines:,} lines", "fpc building it", check, fpc)
    yield row(f"`build -O0`, {setting.lines:,} lines", "fpc building it", build, fpc)


def optimising(setting: Setting) -> Iterator[str]:
    lines = setting.lines // SCALE
    for repeats_calls, remark in ((False, ""), (True, ", each routine run twice")):
        source, checksum = write_big_program(setting, lines, repeats_calls)
        jobs = [pasc_build(setting, source, checksum, "-O2"), fpc_build(setting, source, checksum, "-O2")]
        build, fpc = compare(jobs, setting.rounds)
        yield row(f"`build -O2`, {lines:,} lines{remark}", "`fpc -O2`", build, fpc)


def scaling(setting: Setting) -> Iterator[str]:
    sizes = [setting.lines * SCALE, setting.lines]
    programs = [write_big_program(setting, lines) for lines in sizes]
    tasks = {
        "check": [pasc_check(setting, source) for source, _ in programs],
        "build -O0": [pasc_build(setting, source, checksum, "-O0") for source, checksum in programs],
    }
    for task, jobs in tasks.items():
        huge, big = compare(jobs, setting.rounds)
        yield row(f"`{task}`, {sizes[0]:,} lines", f"the same, {sizes[1]:,} lines", huge, big)


PARTS = {
    "start-up": start_up,
    "units": units,
    "compile-speed": compile_speed,
    "optimising": optimising,
    "scaling": scaling,
}
