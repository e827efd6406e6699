"""The shell steps of `action.yml`, run as GitHub's runner runs them."""

import os
import subprocess
from pathlib import Path

import pytest
import yaml
from paths import DEBUG_BUILD, ROOT

STEPS = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"]


@pytest.fixture
def runner(tmp_path: Path) -> Path:
    """A job's folder, in which the binary has been built."""
    (tmp_path / "sqllint/bin").mkdir(parents=True)
    (tmp_path / "sqllint/bin/sqllint").symlink_to(DEBUG_BUILD / "sqllint")
    (tmp_path / "my query.sql").write_text("SELECT id  from parcels\n")
    (tmp_path / "clean.sql").write_text("SELECT 1\n")
    return tmp_path


def run_step(step_id: str, runner: Path, **inputs: str) -> subprocess.CompletedProcess[str]:
    script = next(step["run"] for step in STEPS if step.get("id") == step_id)
    environment = os.environ | inputs
    environment |= {"GITHUB_ACTION_PATH": str(ROOT), "RUNNER_TEMP": str(runner)}
    environment |= {"GITHUB_OUTPUT": str(runner / "output"), "GITHUB_PATH": str(runner / "path")}
    command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script]
    return subprocess.run(command, cwd=runner, env=environment, capture_output=True, text=True, check=False)


def test_findings_are_annotations_and_fail_the_step(runner: Path) -> None:
    lint = run_step("lint", runner, SQLLINT_PATHS="clean.sql\nmy query.sql\n", SQLLINT_ARGS="--rules\nCP01")
    assert lint.returncode == 1
    assert "file=my query.sql" in lint.stdout
    assert "CP01" in lint.stdout and "LT01" not in lint.stdout


def test_clean_files_pass(runner: Path) -> None:
    assert run_step("lint", runner, SQLLINT_PATHS="clean.sql", SQLLINT_ARGS="").returncode == 0


def test_the_cache_key_is_a_hash(runner: Path) -> None:
    assert run_step("sources", runner).returncode == 0
    assert len(bytes.fromhex((runner / "output").read_text().removeprefix("hash="))) == 20


@pytest.mark.parametrize("script", [step["run"] for step in STEPS if "run" in step])
def test_each_step_passes_shellcheck(script: str) -> None:
    subprocess.run(["shellcheck", "--shell=bash", "-"], input=f"set -e\n{script}", text=True, check=True)
