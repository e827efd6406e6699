#!/usr/bin/env bash
# Installs the committed sqllint outside the checkout in three ways, and runs `lint` and `fix` with each.
# Needs maturin and pre-commit on the path.
set -euo pipefail

checkout=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
revision=$(git -C "$checkout" rev-parse HEAD)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Packaging is on trial here, not the optimiser: the builds are plain, and share their dependencies.
# The target folder is new each time, since archives carry old file times that cargo would take for "unchanged".
export CARGO_TARGET_DIR=$scratch/target
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
export CARGO_TERM_QUIET=true PRE_COMMIT_HOME=$scratch/pre-commit

fail() {
  echo "$*" >&2
  exit 1
}

# A repository of our own, whose branch holds the revision even if the checkout is shallow or detached.
publish() {
  git init --quiet --initial-branch main "$scratch/sqllint"
  git -C "$checkout" archive "$revision" | tar -x -C "$scratch/sqllint"
  git -C "$scratch/sqllint" add --all --force
  git -C "$scratch/sqllint" -c user.name=check -c user.email=check@example.com commit --quiet --message "$revision"
}

# Takes the name of the install, and a command to which `lint` or `fix` is added.
try_out() {
  local name=$1 report
  shift
  echo 'SELECT id  from parcels' >query.sql
  git add query.sql
  if report=$("$@" lint); then fail "$name: lint passed a faulty file"; fi
  [[ $report == *LT01* && $report == *CP01* ]] || fail "$name: lint missed a finding: $report"
  "$@" fix || fail "$name: fix failed"
  [[ $(<query.sql) == 'SELECT id FROM parcels' ]] || fail "$name: fix left: $(<query.sql)"
  "$@" lint || fail "$name: lint failed the fixed file"
  echo "$name: works"
}

# The wheel is built from the source distribution, which shows that to be complete too.
check_wheel() {
  (cd "$scratch/sqllint" && maturin build --release --sdist --out "$scratch/dist")
  python3 -m venv "$scratch/venv"
  "$scratch/venv/bin/pip" install --quiet --no-index "$scratch"/dist/*.whl
  try_out wheel "$scratch/venv/bin/sqllint"
}

check_cargo() {
  cargo install --locked --git "file://$scratch/sqllint" --root "$scratch/cargo" sqllint
  try_out cargo "$scratch/cargo/bin/sqllint"
}

run_hook() {
  # pre-commit fails a hook that has changed a file, so a fix is judged by its second run.
  if [[ $1 == fix ]]; then pre-commit run sqllint-fix --all-files >/dev/null || true; fi
  pre-commit run "sqllint-$1" --all-files
}

check_pre_commit() {
  cat >.pre-commit-config.yaml <<EOF
repos:
  - repo: file://$scratch/sqllint
    rev: $(git -C "$scratch/sqllint" rev-parse HEAD)
    hooks:
      - id: sqllint-fix
      - id: sqllint-lint
EOF
  pre-commit install-hooks
  try_out pre-commit run_hook
}

publish
git init --quiet --initial-branch main "$scratch/project"
cd "$scratch/project"
check_wheel
check_cargo
check_pre_commit
