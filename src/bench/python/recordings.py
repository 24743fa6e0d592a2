"""Recordings with their truth, as they come or damaged in a known way."""
import io
import warnings
from dataclasses import dataclass

import numpy as np
from scipy import optimize
from scipy.io import wavfile

from scores import sdr

warnings.simplefilter("ignore", wavfile.WavFileWarning)


def wav(samples, rate, dtype="f4"):
    file = io.BytesIO()
    wavfile.write(file, rate, (samples if dtype == "f4" else np.round(32768 * samples)).astype(dtype))
    return file.getvalue()


def read(file):
    """The samples on a full scale of 1, and their rate."""
    rate, samples = wavfile.read(file)
    return samples / (32768.0 if samples.dtype == np.int16 else 1.0), rate


@dataclass
class Recording:
    truth: np.ndarray
    data: np.ndarray
    rate: int

    def seconds(self):
        return len(self.data) / self.rate


def music(field):
    """The samples and the rate of each clean piece."""
    return [read(field / "music" / f"{name}.wav") for name in ("piano", "violin")]


def stereo(field, seconds):
    """The pieces one after the other, again and again, and later and softer on the right. With their rate."""
    pieces = music(field)
    rate = pieces[0][1]
    left = np.resize(np.concatenate([samples for samples, _ in pieces]), seconds * rate)
    return np.stack([left, 0.8 * np.roll(left, 20)], axis=1), rate


def humming(truth, rate, decibels):
    phase = 2 * np.pi * 50 / rate * np.arange(len(truth))
    hum = sum(np.sin(k * phase) / k for k in (1, 2, 3, 5))
    return Recording(truth, (truth.T + truth.std() / hum.std() * 10 ** (-decibels / 20) * hum).T, rate)


def hissing(truth, rate, decibels):
    noise = np.random.default_rng(0).normal(size=truth.shape)
    return Recording(truth, truth + truth.std() * 10 ** (-decibels / 20) * noise, rate)


def clipped(truth, rate, decibels):
    """At the limit that leaves this SDR."""
    peak = abs(truth).max()
    limit = optimize.brentq(lambda level: sdr(truth.clip(-level, level), truth) - decibels, 0, peak)
    return Recording(truth, truth.clip(-limit, limit), rate)


def clicking(truth, rate, per_second):
    """With decaying bursts of up to half a millisecond, which start at three times the level of the sound."""
    random, data = np.random.default_rng(0), truth.copy()
    for start in random.choice(len(truth) - rate // 100, per_second * len(truth) // rate, replace=False):
        decay = np.exp(-np.linspace(0, 2, random.integers(2, rate // 2000 + 2), endpoint=False))
        data[start:][: len(decay)] += 3 * truth.std() * decay * random.normal(size=len(decay))
    return Recording(truth, data, rate)
