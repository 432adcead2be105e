#!/usr/bin/python3
"""Runs the JMH benchmarks and the SciPy versions, and prints their times and ratios."""

import json
import os
import statistics
import subprocess
import sys
import time
import timeit
from pathlib import Path

import scipy_dsp

HERE = Path(__file__).resolve().parent
TARGET = HERE / "target"
JMH = "-bm avgt -tu us -f 2 -wi 3 -w 1 -i 4 -r 1 -rf json".split()


def java(*arguments: str | Path) -> None:
    path = os.pathsep.join([str(TARGET / "classes"), (TARGET / "classpath.txt").read_text()])
    subprocess.run(["java", "-cp", path, *arguments], check=True, stdout=sys.stderr)


def volition_micros() -> dict[str, float]:
    java("org.openjdk.jmh.Main", *JMH, "-rff", TARGET / "jmh.json")
    results = json.loads((TARGET / "jmh.json").read_text())
    return {each["benchmark"].split(".")[-1]: each["primaryMetric"]["score"] for each in results}


def scipy_micros() -> dict[str, float]:
    java("org.volition.benchmarks.Reference", TARGET / "reference.json")
    scipy_dsp.check(TARGET / "reference.json")
    samples, force_weights, _ = scipy_dsp.load(TARGET / "reference.json")
    micros = {}
    for version, calls in ((scipy_dsp.chunk_by_chunk, 1), (scipy_dsp.vectorised, 50)):
        timer = timeit.Timer(lambda: version(samples, force_weights), timer=time.process_time)
        seconds = statistics.mean(timer.repeat(8, calls)) / calls
        micros[version.__name__] = 1e6 * seconds / (samples.shape[1] / scipy_dsp.RATE)
    return micros


def main() -> None:
    build = "mvn --batch-mode --quiet -DskipTests package --projects benchmarks --also-make"
    subprocess.run(build.split(), check=True, cwd=HERE.parent, stdout=sys.stderr)
    micros = scipy_micros() | volition_micros()
    for name, value in micros.items():
        print(f"{name:20} {value:8.1f} µs for a second of signal")
    for slow, quick in (
        ("chunk_by_chunk", "filtersAndFeatures"),
        ("vectorised", "filtersAndFeatures"),
        ("km2oRecomputed", "km2oSliding"),
    ):
        print(f"{slow} takes {micros[slow] / micros[quick]:.1f} times as long as {quick}")


if __name__ == "__main__":
    main()
