#!/usr/bin/python3
"""Prints the processor time and peak memory of `volition detect` on files of so many hours.

benchmarks/lengths.py 1 10
"""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

VOLITION = Path(__file__).resolve().parent.parent / "volition"


def volition(*arguments: str | Path) -> tuple[float, float]:
    """Runs a command, and returns its processor seconds and its peak resident megabytes."""
    process = subprocess.Popen([VOLITION, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"volition {arguments[0]} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("hours", type=int, nargs="+")
    lengths = parser.parse_args().hours
    with tempfile.TemporaryDirectory() as folder:
        profile, file = Path(folder, "profile.json"), Path(folder, "long.bdf")
        volition("calibrate", "synthetic:rate=500,seconds=120,open=60,closed=60", "--out", profile)
        for hours in lengths:
            volition("record", f"synthetic:rate=500,take=2,seconds={3600 * hours}", "--out", file)
            seconds, megabytes = volition("detect", file, "--profile", profile)
            print(f"{hours} h: {seconds:.1f} s of processor, {megabytes:.0f} MB", flush=True)
            file.unlink()


if __name__ == "__main__":
    main()
