#!/usr/bin/python3
"""Runs `volition bench pipeline` for each number of sessions, prints a table, and plots it.

benchmarks/sweep.py docs/images/latency.png 20 100 200
"""

import argparse
import json
import subprocess
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

VOLITION = Path(__file__).resolve().parent.parent / "volition"
ROW = (
    "| {sessions} | {p50Ms:.0f} / {p99Ms:.0f} | {relayP50Ms:.0f} / {relayP99Ms:.0f} | {ratio:.1f}"
    " | {lostSamples} | {cores:.2f} | {relayCores:.2f} | {heapPerSessionMb:.2f} |"
)
LINES = (
    ("p99Ms", "Volition, p99", "#0b6e6e", "-"),
    ("p50Ms", "Volition, p50", "#0b6e6e", ":"),
    ("relayP99Ms", "Bare relay, p99", "#777777", "-"),
    ("relayP50Ms", "Bare relay, p50", "#777777", ":"),
)


def measure(sessions: int) -> dict[str, float] | None:
    """Gives None if the benchmark fails, as it does far past capacity. It says why itself."""
    command = [VOLITION, "bench", "pipeline", "--sessions", str(sessions), "--json"]
    finished = subprocess.run(command, stdout=subprocess.PIPE)
    if finished.returncode:
        return None
    run = json.loads(finished.stdout)
    print(ROW.format(ratio=run["p99Ms"] / run["relayP99Ms"], **run), flush=True)
    return run


def plot(runs: list[dict[str, float]], picture: Path) -> None:
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes = figure.subplots()
    sessions = [run["sessions"] for run in runs]
    for field, label, colour, style in LINES:
        milliseconds = [run[field] for run in runs]
        axes.plot(sessions, milliseconds, style, marker="o", color=colour, label=label)
    axes.set(xlabel="Sessions", ylabel="Latency, ms", xlim=0, yscale="log")
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.3)
    axes.legend(frameon=False)
    figure.savefig(picture, dpi=120)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("picture", type=Path)
    parser.add_argument("sessions", type=int, nargs="+")
    given = parser.parse_args()
    runs = [run for sessions in given.sessions if (run := measure(sessions))]
    if not runs:
        raise SystemExit("sweep.py: no run finished, so there is nothing to plot")
    plot(runs, given.picture)


if __name__ == "__main__":
    main()
