#!/usr/bin/env python3
"""Times sqllint beside sqruff and SQLFluff on folders of SQL, and can draw the result.

Each tool runs all its rules on all cores, on a fresh copy of each folder, without a templater.
"""

import argparse
import math
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

JOBS = ("lint", "fix")
CONFIG = "[{tool}]\ndialect = {dialect}\ntemplater = raw\nrules = all\nlarge_file_skip_byte_limit = 0\n"


@dataclass(frozen=True)
class Tool:
    name: str
    lint: tuple[str, ...]
    fix: tuple[str, ...]
    runs: int


TOOLS = (
    Tool("sqllint", ("lint", "--format", "json"), ("fix", "--unsafe-fixes"), runs=5),
    Tool("sqruff", ("lint", "--format", "json"), ("fix",), runs=1),
    Tool("SQLFluff", ("lint", "--format", "json", "-p", "0"), ("fix", "-p", "0"), runs=1),
)

Seconds = dict[str, dict[str, float]]


def time_once(command: list[str], dialect: str, source: Path) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        for number, path in enumerate(sorted(source.rglob("*.sql"))):
            shutil.copy(path, Path(scratch, f"{number}.sql"))
        for tool in ("sqlfluff", "sqruff"):
            Path(scratch, f".{tool}").write_text(CONFIG.format(tool=tool, dialect=dialect))
        start = time.perf_counter()
        done = subprocess.run(
            [*command, "."], cwd=scratch, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False
        )
        seconds = time.perf_counter() - start
    if done.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} ended with status {done.returncode} on {source}")
    return seconds


def measure(tool: Tool, program: str, samples: list[tuple[str, Path]]) -> dict[str, float]:
    def median(arguments: tuple[str, ...], dialect: str, folder: Path) -> float:
        return statistics.median(time_once([program, *arguments], dialect, folder) for _ in range(tool.runs))

    jobs = zip(JOBS, (tool.lint, tool.fix), strict=True)
    return {job: sum(median(arguments, *sample) for sample in samples) for job, arguments in jobs}


def chart(seconds: Seconds) -> str:
    """Bars on a logarithmic scale, on which the shortest can still be seen."""
    bars = [(job, tool, spent[job]) for job in JOBS for tool, spent in seconds.items()]
    floor = math.log10(min(spent for *_, spent in bars)) - 0.3
    scale = 420 / (math.log10(max(spent for *_, spent in bars)) - floor)
    height = 26 * len(bars) + 52
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{height}" font-family="sans-serif" '
        'font-size="13" fill="#222">',
        f'<rect width="640" height="{height}" fill="#fff"/>',
        f'<text x="130" y="{height - 8}" fill="#666">seconds, on a logarithmic scale</text>',
    ]
    for row, (job, tool, spent) in enumerate(bars):
        top, width = 8 + 26 * row + 14 * JOBS.index(job), (math.log10(spent) - floor) * scale
        colour = "#1a7f5a" if tool == "sqllint" else "#9aa5b1"
        lines += [
            f'<text x="122" y="{top + 14}" text-anchor="end">{tool} {job}</text>',
            f'<rect x="130" y="{top}" width="{width:.0f}" height="20" fill="{colour}"/>',
            f'<text x="{136 + width:.0f}" y="{top + 14}">{spent:.3g}</text>',
        ]
    return "\n".join([*lines, "</svg>\n"])


def sample(argument: str) -> tuple[str, Path]:
    dialect, _, folder = argument.partition(":")
    if not folder or not Path(folder).is_dir():
        raise argparse.ArgumentTypeError(f"{argument} is not DIALECT:FOLDER")
    return dialect, Path(folder)


def program(name: str) -> str:
    found = shutil.which(name)
    if found is None:
        raise argparse.ArgumentTypeError(f"{name} is not a program")
    return str(Path(found).absolute())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("samples", nargs="+", type=sample, metavar="DIALECT:FOLDER")
    parser.add_argument("--sqllint", type=program, default="target/release/sqllint")
    parser.add_argument("--sqruff", type=program)
    parser.add_argument("--sqlfluff", type=program)
    parser.add_argument("--chart", type=Path, metavar="SVG", help="where to write a bar chart")
    options = parser.parse_args()
    programs = {tool: getattr(options, tool.name.lower()) for tool in TOOLS}
    seconds = {tool.name: measure(tool, path, options.samples) for tool, path in programs.items() if path}
    for tool, spent in seconds.items():
        figures = (f"{job} {spent[job]:8.3f} s ({spent[job] / seconds['sqllint'][job]:.0f}x)" for job in JOBS)
        print(f"{tool:9}", *figures, sep="  ")
    if options.chart:
        options.chart.write_text(chart(seconds))


if __name__ == "__main__":
    main()
