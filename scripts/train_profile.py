"""Runs the `sqllint` on the PATH over the fixtures, so that `maturin build --pgo` learns what is hot."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from paths import ROOT

FIXTURES = ROOT / "test-fixtures"
COMMANDS = (["lint"], ["lint", "--format", "json"], ["fix", "--unsafe-fixes"])

# Most SQL is queries, but most of the dialects' samples are not.
COPIES = {"dialects": 1, "styles": 40, "trees": 40}
PROJECTS = ("example", "dbt")


def run_commands(folder: Path, *options: str) -> None:
    for command in COMMANDS:
        done = subprocess.run(["sqllint", *command, *options, "."], cwd=folder, capture_output=True)
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr.decode(errors="replace"))


def sort_by_dialect(target: Path) -> None:
    """Copies the samples, whose names start with that of their dialect, into one folder for each."""
    for source, copies in COPIES.items():
        for sample in (FIXTURES / source).glob("*.sql"):
            dialect, *variant = sample.stem.split(".")
            (target / dialect).mkdir(exist_ok=True)
            for copy in range(0 if variant == ["invalid"] else copies):
                shutil.copy(sample, target / dialect / f"{source}-{copy}-{sample.name}")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        sort_by_dialect(Path(scratch))
        for folder in Path(scratch).iterdir():
            run_commands(folder, "--dialect", folder.name)
        for project in PROJECTS:
            run_commands(shutil.copytree(FIXTURES / project, Path(scratch, project)))


if __name__ == "__main__":
    main()
