#!/usr/bin/python3
"""Starts sessions on `volition serve` until one is refused, and prints how late the rest are.

It then freezes the server, and times how soon they catch up.

benchmarks/capacity.py
VOLITION_MAX_SESSIONS=2000 benchmarks/capacity.py
"""

import json
import os
import secrets
import signal
import statistics
import subprocess
import tempfile
import time
import urllib.error
import urllib.parse
import urllib.request
from pathlib import Path
from typing import Any

VOLITION = Path(__file__).resolve().parent.parent / "volition"
TOKEN = secrets.token_hex(20)
STARTS_A_SECOND = 2
WATCHED_SECONDS = 30
FROZEN_SECONDS = 2
ON_TIME_MS = 100


def call(url: str, body: dict[str, Any] | None = None) -> Any:
    headers = {"Authorization": f"Bearer {TOKEN}", "Content-Type": "application/json"}
    request = urllib.request.Request(url, json.dumps(body).encode() if body else None, headers)
    with urllib.request.urlopen(request) as answer:
        return json.load(answer)


def fill(sessions: str, profile: dict[str, Any]) -> None:
    started = 0
    try:
        while True:
            call(sessions, {"source": f"synthetic:rate=500,take={started}", "profile": profile})
            started += 1
            time.sleep(1 / STARTS_A_SECOND)
    except urllib.error.HTTPError as refusal:
        print(f"After {started} sessions, {refusal.code}: {json.load(refusal)['detail']}")


def lags(sessions: str) -> list[int]:
    """Waits a second, and asks how late each session's latest frame was at the API."""
    time.sleep(1)
    running = call(f"{sessions}?state=running&limit=1000")["items"]
    return [session["signal"]["lagMs"] for session in running if "signal" in session]


def watch(sessions: str) -> None:
    seen = [lag for _ in range(WATCHED_SECONDS) for lag in lags(sessions)]
    centiles = statistics.quantiles(seen, n=100)
    print(f"Lag: p50 {centiles[49]:.0f} ms, p99 {centiles[98]:.0f} ms")


def freeze(server: subprocess.Popen, sessions: str) -> None:
    server.send_signal(signal.SIGSTOP)
    time.sleep(FROZEN_SECONDS)
    server.send_signal(signal.SIGCONT)
    thawed = time.monotonic()
    while (seconds := time.monotonic() - thawed) < WATCHED_SECONDS:
        seen = lags(sessions)
        if seen and statistics.median(seen) < ON_TIME_MS:
            print(f"On time again {seconds + 1:.0f} s after a freeze of {FROZEN_SECONDS} s")
            return
    print(f"Still late {WATCHED_SECONDS} s after a freeze of {FROZEN_SECONDS} s")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "profile.json")
        lesson = "synthetic:rate=500,seconds=120,open=60,closed=60"
        subprocess.run([VOLITION, "calibrate", lesson, "--out", file], check=True)
        profile = json.loads(file.read_text())
        with subprocess.Popen(
            [VOLITION, "serve", "--port", "0", "--data", Path(folder, "data")],
            env=os.environ | {"VOLITION_ADMIN_TOKEN": TOKEN},
            stdout=subprocess.PIPE,
            text=True,
        ) as server:
            try:
                link = urllib.parse.urlsplit(server.stdout.readline().split()[-1])
                sessions = f"http://{link.netloc}/api/v1/sessions"
                fill(sessions, profile)
                watch(sessions)
                freeze(server, sessions)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
