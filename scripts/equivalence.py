"""Runs generated queries on DuckDB or PostgreSQL before and after `sqllint fix`, and compares the results.

The queries come from `crates/equivalence`, whose own tests do the same on SQLite.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypedDict

import duckdb
import psycopg
from paths import DEBUG_BUILD, ROOT

# The least share of the queries that must have rows, and that must be changed in more than layout and case.
LEAST_SHARE = 0.6


class Case(TypedDict):
    seed: int
    config: str
    sql: str
    is_ordered: bool


class Trial(TypedDict):
    case: Case
    fixed: str
    rules: list[str]


@dataclass
class Table:
    names: list[str | None]
    rows: list[tuple[Any, ...]]


@dataclass
class Tally:
    valid: int = 0
    with_rows: int = 0
    restructured: int = 0
    faults: list[str] = field(default_factory=list)


# Gives a query's result, or the database's error.
Execute = Callable[[str], Table | str]


@contextmanager
def open_duckdb(schema: str) -> Iterator[Execute]:
    def execute(sql: str) -> Table | str:
        try:
            cursor = connection.execute(sql)
            names = [column[0] for column in cursor.description]
            # DuckDB names an expression without an alias by its very text.
            return Table(
                [name if re.fullmatch(r"[A-Za-z]\w*", name) else None for name in names], cursor.fetchall()
            )
        except duckdb.Error as error:
            return str(error)

    with duckdb.connect(config={"threads": 1}) as connection:
        connection.execute(schema)
        yield execute


@contextmanager
def open_postgres(schema: str) -> Iterator[Execute]:
    def execute(sql: str) -> Table | str:
        try:
            cursor = connection.execute(sql.encode())
            return Table([column.name for column in cursor.description or []], cursor.fetchall())
        except psycopg.Error as error:
            return str(error)

    with (
        postgres_server() as socket,
        psycopg.connect(postgres_address(socket), autocommit=True) as connection,
    ):
        connection.execute(f"{schema} ANALYZE; SET jit = off".encode())
        yield execute


def postgres_address(socket: Path) -> str:
    return psycopg.conninfo.make_conninfo(host=str(socket), port=5432, user="sqllint", dbname="postgres")


@contextmanager
def postgres_server() -> Iterator[Path]:
    """Starts a throwaway server that listens only on a socket in a private folder, and gives that folder."""
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def run(program: str, *arguments: str) -> None:
            command = [postgres_program(program), "-D", f"{folder}/data", *arguments]
            subprocess.run(command, check=True, user=user, cwd=folder, stdout=subprocess.DEVNULL)

        run("initdb", "--username=sqllint", "--auth=trust", "--locale=C", "--encoding=UTF8", "--no-sync")
        run("pg_ctl", "start", "-l", "log", "-o", f"-k {folder} -p 5432 -c listen_addresses= -c fsync=off")
        try:
            yield Path(folder)
        finally:
            run("pg_ctl", "stop", "--mode=immediate")


def postgres_program(name: str) -> str:
    """Debian keeps the server's programs off the path."""
    found = shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)
    if found is None:
        sys.exit(f"{name} was not found: install the PostgreSQL server")
    return str(found)


DATABASES = {"duckdb": open_duckdb, "postgres": open_postgres}


def result(execute: Execute, sql: str, *, is_ordered: bool) -> Table | str:
    table = execute(sql)
    if isinstance(table, Table) and not is_ordered:
        table.rows.sort(key=repr)
    return table


def compare(execute: Execute, trials: list[Trial]) -> Tally:
    tally = Tally()
    for trial in sorted(trials, key=lambda trial: len(trial["case"]["sql"])):
        case = trial["case"]
        before = result(execute, case["sql"], is_ordered=case["is_ordered"])
        if isinstance(before, str):
            continue
        tally.valid += 1
        tally.with_rows += bool(before.rows)
        tally.restructured += any(not code.startswith(("LT", "CP")) for code in trial["rules"])
        after = result(execute, trial["fixed"], is_ordered=case["is_ordered"])
        if after != before:
            tally.faults.append(
                f"seed {case['seed']}\n{case['config']}\n{case['sql']}\ngives {before},\n"
                f"but after {', '.join(trial['rules'])}\n{trial['fixed']}\ngives {after}\n"
            )
    return tally


def generate(database: str, first_seed: int, count: int) -> tuple[str, list[Trial]]:
    # With `--workspace` this shares its dependencies' builds with the tests.
    build = ["cargo", "build", "--quiet", "--workspace", "--example", "trials"]
    subprocess.run(build, check=True, cwd=ROOT)
    program = DEBUG_BUILD / "examples/trials"
    generated = json.loads(subprocess.check_output([program, database, str(first_seed), str(count)]))
    return generated["schema"], generated["trials"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("database", choices=DATABASES)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=2000)
    args = parser.parse_args()

    schema, trials = generate(args.database, args.first_seed, args.count)
    with DATABASES[args.database](schema) as execute:
        tally = compare(execute, trials)
    print(*tally.faults[:5], sep="\n", end="")
    print(
        f"{args.database}: of {args.count} queries {tally.valid} are valid, {tally.with_rows} have rows, "
        f"{tally.restructured} were restructured, and {len(tally.faults)} changed their result"
    )
    proves_little = min(tally.with_rows, tally.restructured) < LEAST_SHARE * args.count
    if proves_little:
        print(f"fewer than {LEAST_SHARE:.0%} of the queries have rows or were restructured")
    return int(proves_little or bool(tally.faults))


if __name__ == "__main__":
    sys.exit(main())
