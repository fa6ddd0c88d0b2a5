"""Time whole processes side by side, and check what they compute."""
import os
import statistics
import subprocess
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

TIME_LIMIT_SECONDS = 300
NO_INPUT = Path(os.devnull)

Command = Sequence[str | Path]


class BenchmarkError(Exception):
    """A command failed or gave the wrong answer, so its time means nothing."""


@dataclass(frozen=True)
class Setting:
    pasc: Path
    fpc: Path
    rounds: int
    lines: int
    programs: Sequence[str]


@dataclass(frozen=True)
class Job:
    """A command to time, and what it must print, or else what the executable that it makes must print."""

    command: Command
    expected: str
    product: Path | None = None
    input: Path = NO_INPUT


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_megabytes: float  # Never less than this script's own, which a child inherits.


def execute(command: Command, input: Path = NO_INPUT) -> tuple[str, Cost]:
    """Run a command that must succeed, and return its output and its cost."""
    with input.open() as stdin, TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=stdin, stdout=output, stderr=errors)
        watchdog = threading.Timer(TIME_LIMIT_SECONDS, process.kill)
        watchdog.daemon = True
        watchdog.start()
        _, status, usage = os.wait4(process.pid, 0)
        cost = Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
        watchdog.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode != 0:
            raise BenchmarkError(f"{spell(command)} failed:\n{output.read()}{errors.read()}")
        return output.read(), cost


def spell(command: Command) -> str:
    return " ".join(map(str, command))


def run_checked(job: Job) -> Cost:
    output, cost = execute(job.command, job.input)
    if job.product:
        output, _ = execute([job.product])
        job.product.unlink()
    if output != job.expected:
        raise BenchmarkError(f"{spell(job.command)} gave {output!r}, not {job.expected!r}")
    return cost


def compare(jobs: Sequence[Job], rounds: int) -> list[Cost]:
    """Return each job's median time and highest peak.

    The jobs take turns, so that a busy moment hurts all alike. The median hides a cold start.
    """
    table = [[run_checked(job) for job in jobs] for _ in range(rounds)]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.peak_megabytes for cost in costs))
        for costs in zip(*table)
    ]
