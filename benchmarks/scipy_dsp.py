"""Volition's filters and features in NumPy and SciPy, chunk by chunk and over a whole file.

Given the file that Reference.java writes, it checks that both give Volition's results.
"""

import json
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft, signal

RATE, TICKS = 500, 128
UP, DOWN = 32, 125  # their ratio
CHUNK, FRAME = 10, 20
WINDOW, LAGS, ORDER = 256, 31, 8
SPECTRUM_STEP, MAX_HERTZ = 32, 40

MAINS = np.vstack(
    [signal.butter(2, [hz - 2, hz + 2], "bandstop", fs=RATE, output="sos") for hz in (50, 60)]
)
BAND = signal.butter(2, [0.5, 40], "bandpass", fs=TICKS, output="sos")
HANN = signal.get_window("hann", TICKS)
PIECES = np.arange(TICKS) + np.arange(0, WINDOW - TICKS + 1, TICKS // 2)[:, None]


class Results(NamedTuple):
    traces: np.ndarray
    variances: np.ndarray
    box_pierces: np.ndarray
    spectra: np.ndarray


def resampling_weights() -> np.ndarray:
    """For a tick that lies 0 to 31 thirty-seconds before a sample, the weights by age."""
    seconds, steps = 3.3 / (TICKS - 2 * MAX_HERTZ), np.ceil(32768 / RATE)
    late = np.floor(np.arange(UP) / UP * steps + 0.5)[:, None] / steps
    from_centre = (np.arange(int(seconds * RATE) + 2) - late) / RATE - seconds / 2
    taper = 0.54 + 0.46 * np.cos(2 * np.pi * from_centre / seconds)
    weights = np.sinc(TICKS * from_centre) * taper * (np.abs(from_centre) <= seconds / 2)
    return weights / weights.sum(axis=1, keepdims=True)


WEIGHTS = resampling_weights()
TAPS = WEIGHTS.shape[1]
POLYPHASE = WEIGHTS[::-1].T.ravel()[UP - 1 :]


def ticks_within(samples: np.ndarray | int) -> np.ndarray | int:
    return (samples - 1) * UP // DOWN + 1


def welch(windows: np.ndarray) -> np.ndarray:
    """As scipy.signal.welch, without the many microseconds that it spends on its arguments."""
    bins = fft.rfft(windows[..., PIECES] * HANN)[..., 1 : MAX_HERTZ + 1]
    return (bins.real**2 + bins.imag**2).mean(axis=-2) * (2 / (TICKS * (HANN @ HANN)))


def vectorised(samples: np.ndarray, force_weights: np.ndarray) -> Results:
    clean = signal.sosfilt(MAINS, samples - samples[:, :1])
    ticks = signal.upfirdn(POLYPHASE, clean, UP, DOWN)[:, : ticks_within(samples.shape[1])]
    traces = signal.sosfilt(BAND, ticks)

    ends = ticks_within(np.arange(FRAME, samples.shape[1] + 1, FRAME))
    ends = ends[ends >= WINDOW + ORDER]
    force = np.convolve(traces[0], force_weights)[: traces.shape[1]]
    products = np.empty((LAGS + 1, len(ends)))
    for lag in range(LAGS + 1):
        sums = np.cumsum(force[lag:] * force[: len(force) - lag])
        products[lag] = sums[ends - 1 - lag] - sums[ends - 1 - WINDOW]
    box_pierces = WINDOW * (products[1:] ** 2).sum(axis=0) / products[0] ** 2

    due = ends[np.diff(ends // SPECTRUM_STEP, prepend=0) > 0]
    spectra = welch(sliding_window_view(traces[0], WINDOW)[due - WINDOW])
    return Results(traces, products[0] / WINDOW, box_pierces, spectra)


def chunk_by_chunk(samples: np.ndarray, force_weights: np.ndarray) -> Results:
    channels = len(samples)
    mains, band = np.zeros((len(MAINS), channels, 2)), np.zeros((len(BAND), channels, 2))
    history, recent = np.zeros((channels, TAPS - 1)), np.zeros(WINDOW + ORDER)
    matrices = resampling_matrices()
    padding = np.zeros(LAGS)
    traces, variances, box_pierces, spectra = [], [], [], []
    ticks = spectrum_step = 0
    for number, start in enumerate(range(0, samples.shape[1], CHUNK)):
        chunk = samples[:, start : start + CHUNK] - samples[:, :1]
        clean, mains = signal.sosfilt(MAINS, chunk, zi=mains)
        joined = np.concatenate((history, clean), axis=1)
        history = joined[:, CHUNK:]
        trace, band = signal.sosfilt(BAND, joined @ matrices[number % len(matrices)], zi=band)
        traces.append(trace)
        ticks += trace.shape[1]
        recent = np.concatenate((recent[trace.shape[1] :], trace[0]))
        if (start + CHUNK) % FRAME or ticks < WINDOW + ORDER:
            continue
        force = np.convolve(recent, force_weights, "valid")
        products = np.correlate(np.concatenate((force, padding)), force)
        variances.append(products[0] / WINDOW)
        box_pierces.append(WINDOW * (products[1:] @ products[1:]) / products[0] ** 2)
        if ticks // SPECTRUM_STEP > spectrum_step:
            spectrum_step = ticks // SPECTRUM_STEP
            spectra.append(welch(recent[ORDER:]))
    return Results(np.hstack(traces), *map(np.array, (variances, box_pierces, spectra)))


def resampling_matrices() -> list[np.ndarray]:
    """What turns a chunk and its history into ticks, for each chunk until the pattern repeats."""
    matrices = []
    for start in range(0, np.lcm(CHUNK, DOWN), CHUNK):
        ticks = range(ticks_within(start) if start else 0, ticks_within(start + CHUNK))
        matrix = np.zeros((TAPS - 1 + CHUNK, len(ticks)))
        for column, tick in enumerate(ticks):
            index = -(-tick * DOWN // UP)
            rows = slice(index - start, index - start + TAPS)
            matrix[rows, column] = WEIGHTS[index * UP - tick * DOWN, ::-1]
        matrices.append(matrix)
    return matrices


def load(file: Path) -> tuple[np.ndarray, np.ndarray, Results]:
    """The signal, the weights that give its KM2O force, and Volition's results."""
    reference = json.loads(file.read_text())
    samples = np.array(reference["signal"], np.float32).astype(float)
    model, frames = reference["baseline"], reference["frames"]
    features = [frame["features"] for frame in frames if "features" in frame]
    expected = Results(
        np.hstack([[trace["samples"] for trace in frame["traces"]] for frame in frames]),
        np.array([each["km2oVariance"] for each in features]),
        np.array([each["km2oBoxPierce"] for each in features]),
        np.array([each["spectrum"] for each in features if "spectrum" in each]),
    )
    return samples, np.r_[1, model["dissipation"][::-1]] / np.sqrt(model["variance"]), expected


def check(file: Path) -> None:
    samples, force_weights, expected = load(file)
    for version in (chunk_by_chunk, vectorised):
        for name, ours, theirs in zip(Results._fields, version(samples, force_weights), expected):
            np.testing.assert_allclose(ours, theirs, rtol=1e-6, atol=1e-6, err_msg=name)
        print(version.__name__, "equals Volition")


if __name__ == "__main__":
    check(Path(sys.argv[1]))
