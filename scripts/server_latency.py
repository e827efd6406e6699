"""Times the server from an edit of a 2,000-line file to its diagnostics, against `sqllint lint`."""

import argparse
import json
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

LINES = 2000

TIDY = """\
SELECT
    parcels.id,
    depots.city,
    SUM(parcels.weight) AS total_weight
FROM parcels
INNER JOIN depots ON parcels.depot_id = depots.id
WHERE parcels.weight > 10 AND depots.city <> 'Oslo'
GROUP BY parcels.id, depots.city
ORDER BY total_weight DESC;

"""
SLOPPY = TIDY.replace("    ", "  ").replace(" AS ", " ").replace("INNER JOIN", "join").replace(" > ", ">")


class Server:
    """The least of a client, so that its own work stays out of the measurement."""

    def __init__(self, binary: Path, file: Path) -> None:
        self.process = subprocess.Popen([binary, "server"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri = file.as_uri()
        self.version = 1
        self.exchange("initialize", {"capabilities": {}, "rootUri": file.parent.as_uri()}, id=1)
        document = {"uri": self.uri, "languageId": "sql", "version": 1, "text": file.read_text()}
        opened = self.exchange("textDocument/didOpen", {"textDocument": document})
        self.findings = len(json.loads(opened)["params"]["diagnostics"])

    def exchange(self, method: str, params: object, **more: int) -> bytes:
        """Sends a message, and gives the next one that arrives."""
        assert self.process.stdin and self.process.stdout
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        return self.process.stdout.read(length)

    def edit(self) -> None:
        """Changes a letter of a name halfway down."""
        self.version += 1
        start, end = ({"line": LINES // 2 + 4, "character": character} for character in (5, 6))
        change = {"range": {"start": start, "end": end}, "text": "pq"[self.version % 2]}
        document = {"uri": self.uri, "version": self.version}
        self.exchange("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def measure(binary: Path, file: Path, rounds: int) -> str:
    def lint() -> None:
        subprocess.run([binary, "lint", file], capture_output=True, check=False)

    server = Server(binary, file)
    with server.process:
        timings = [(milliseconds(server.edit), milliseconds(lint)) for _ in range(rounds)]
    edit, whole = (statistics.median(column) for column in zip(*timings, strict=True))
    return f"{server.findings} findings: server {edit:.1f} ms, lint {whole:.1f} ms, ratio {edit / whole:.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--rounds", type=int, default=200)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "report.sql"
        for statement in (TIDY, SLOPPY):
            file.write_text((statement * (LINES // statement.count("\n"))).removesuffix("\n"))
            print(measure(args.binary.resolve(), file, args.rounds))


if __name__ == "__main__":
    main()
