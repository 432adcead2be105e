#!/usr/bin/python3
"""Prints, as JSON, the values against which ScipyAgreementTest checks the DSP.

scripts/dsp-reference.py > dsp-service/src/test/resources/scipy-reference.json
"""
import json

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, signal

RATE = 128
ORDER = 8
LAGS = 31
WINDOW = 2 * RATE

Signal = NDArray[np.float64]


def made_up_eeg() -> Signal:
    """Five seconds of coloured noise, with a 10 Hz rhythm in the last two."""
    time = np.arange(5 * RATE) / RATE
    noise = signal.lfilter([1], [1, -0.8], np.random.RandomState(1).randn(time.size))
    return np.round(5 * noise + 20 * np.sin(2 * np.pi * 10 * time) * (time >= 3), 2)


def mains(samples: Signal, rate: int) -> Signal:
    for hertz in (50, 60):
        band = (hertz - 2, hertz + 2)
        samples = signal.sosfilt(signal.butter(2, band, "bandstop", fs=rate, output="sos"), samples)
    return samples


def band_pass(samples: Signal, order: int, low: float, high: float) -> Signal:
    return signal.sosfilt(
        signal.butter(order, (low, high), "bandpass", fs=RATE, output="sos"), samples
    )


def lagged_products(samples: Signal, lags: int) -> Signal:
    return np.correlate(samples, samples, "full")[samples.size - 1 :][: lags + 1]


def km2o(samples: Signal) -> dict[str, object]:
    """Fits the first three seconds by Yule-Walker, and measures the last two."""
    covariance = lagged_products(samples[:-WINDOW], ORDER) / (samples.size - WINDOW)
    weights = linalg.solve_toeplitz(covariance[:-1], covariance[1:])
    variance = covariance[0] - weights @ covariance[1:]
    force = signal.lfilter(np.r_[1, -weights], [1], samples)[-WINDOW:] / np.sqrt(variance)
    products = lagged_products(force, LAGS)
    return {
        "dissipation": -weights[::-1],
        "forceVariance": variance,
        "variance": np.mean(force**2),
        "boxPierce": WINDOW * np.sum((products[1:] / products[0]) ** 2),
    }


def main() -> None:
    samples = made_up_eeg()
    density = signal.welch(samples[-WINDOW:], RATE, "hann", RATE, detrend=False)[1]
    values = {
        "signal": samples,
        "eegBand": band_pass(samples, 2, 0.5, 40)[::16],
        "alphaBand": band_pass(samples, 4, 8, 13)[::16],
        "mainsAt500": mains(samples, 500)[::16],
        "welch": density[1:64],
        **km2o(samples),
    }
    rows = (f'  "{name}": {json.dumps(np.round(v, 9).tolist())}' for name, v in values.items())
    print("{\n" + ",\n".join(rows) + "\n}")


if __name__ == "__main__":
    main()
