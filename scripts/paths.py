"""Where cargo puts what the scripts run."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DEBUG_BUILD = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug"
