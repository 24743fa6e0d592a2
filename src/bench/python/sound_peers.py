"""What sox and FFmpeg do with a recording. Each peer yields a call for each of its settings, which returns samples."""
import functools
import itertools
import subprocess

import numpy as np
from scipy import signal

from recordings import wav

# Both tools hold back or drop the last samples, so the input is followed by this much silence.
TAIL = 8192


def run(command, samples, rate):
    file = wav(np.pad(samples, (0, TAIL)), rate)
    answer = subprocess.run(command, input=file, capture_output=True, check=True).stdout
    return np.frombuffer(answer, "<f4").astype(float)


def ffmpeg(filters, samples, rate):
    command = ["ffmpeg", "-v", "error", "-f", "wav", "-i", "-", "-af", filters, "-f", "f32le", "-"]
    return functools.partial(run, command, samples, rate)


def aligned(result, data):
    """The part of a result that answers the data, without the peer's delay."""
    padded = np.pad(result, (0, TAIL))
    return padded[np.argmax(signal.correlate(padded, data, "valid")) :][: len(data)]


def noisered(recording, folder):
    """With the profile of the true noise, which no user has."""
    profile = str(folder / "noise.profile")
    noise = wav(recording.data - recording.truth, recording.rate)
    subprocess.run(["sox", "-V1", "-t", "wav", "-", "-n", "noiseprof", profile], input=noise, check=True)
    for amount in "0", "0.01", "0.03", "0.1", "0.2", "0.3":
        command = ["sox", "-V1", "-t", "wav", "-", "-t", "f32", "-", "noisered", profile, amount]
        yield functools.partial(run, command, recording.data, recording.rate)


def afftdn(recording, _):
    """With a stated floor, with a tracked one, and with the profile of a second of the true noise."""
    data, rate = recording.data, recording.rate
    after_noise = np.concatenate([(data - recording.truth)[:rate], data])
    learn = "asendcmd=0 afftdn sn start,asendcmd=0.9 afftdn sn stop"
    for reduction, floor in itertools.product((12, 30), (-50, -42, -35, -28, -20)):
        settings = f"afftdn=nr={reduction}:nf={floor}"
        yield ffmpeg(settings, data, rate)
        yield ffmpeg(f"{settings}:tn=1", data, rate)
        yield ffmpeg(f"{learn},{settings},atrim=start=1", after_noise, rate)


def adeclip(recording, _):
    for settings in "", "=window=25", "=window=25:arorder=20":
        yield ffmpeg("adeclip" + settings, recording.data, recording.rate)


def adeclick(recording, _):
    for order, threshold in itertools.product((2, 8), (2, 4, 8, 16)):
        yield ffmpeg(f"adeclick=arorder={order}:threshold={threshold}", recording.data, recording.rate)
