"""Quality on tables of measurements, beside the usual filters at their best settings."""
import numpy as np
from scipy import ndimage, signal

import peers
from cases import pairs, table
from scores import means, ratio, snr

# In the spectrum of graphene, as Raman shifts: the cosmic spikes, and the real G peak.
SPIKES = 2027, 2045, 2193
PEAK = 1585


def column(path, index=1):
    return np.loadtxt(path, delimiter=",", skiprows=1, usecols=index)


def compare(service, path, score, rivals, **options):
    """The scores of the input, of the best of a peer's results and of Framelet."""
    data = column(path)
    return score(data), max(map(score, rivals(data))), score(service.samples(path.read_bytes(), **options))


def noise(service, folder):
    def one(noisy, clean):
        truth = column(clean)
        sigma = np.std(column(noisy) - truth)
        return compare(service, noisy, lambda line: snr(line, truth), lambda data: peers.spun_wavelets(data, sigma))

    return means(one(*pair) for pair in pairs(folder))


def drift(service, folder):
    ((noisy, clean),) = pairs(folder, "100_bw*")
    truth = column(clean)
    return compare(service, noisy, lambda x: snr(x, truth), lambda x: peers.high_passes(x, 360), repair="drift")


def hum(service, path):
    """There is no truth, so this is how far the line at 50 Hz lies below the input's spectrum beside it."""
    hertz, before = signal.welch(column(path), 1000, nperseg=2000)
    beside = np.median(before[(abs(hertz - 50) > 2) & (abs(hertz - 50) < 6)])

    def depth(samples):
        return ratio(beside**0.5, signal.welch(samples, 1000, nperseg=2000)[1][abs(hertz - 50) <= 0.5].max() ** 0.5)

    return compare(service, path, depth, lambda line: peers.notches(line, 1000, 50), repair="hum")


def sensor(service, folder, **options):
    truth = column(folder / "nab_ambient-truth.csv")
    path = folder / "nab_ambient-spikes.csv"
    return compare(service, path, lambda x: snr(x, truth), peers.hampels, repair="impulses", **options)


def raman(service, path):
    """There is no truth: the share of the spikes' height that goes, and that of the real peak that stays."""
    shift, data = column(path, 0), column(path)
    base = ndimage.median_filter(data, 21)
    spikes = [np.flatnonzero(near)[data[near].argmax()] for near in (abs(shift - at) < 6 for at in SPIKES)]

    def shares(line):
        gone = 1 - np.sum(abs(line - base)[spikes]) / np.sum((data - base)[spikes])
        peak, original = (x[abs(shift - PEAK) < 15].max() - np.median(data) for x in (line, data))
        return float(100 * gone), float(100 * peak / original)

    return zip(*compare(service, path, shares, peers.hampels, repair="impulses"))


def rows(service, field):
    yield "Seismic traces, SNR", "Cycle-spun wavelets", "", *noise(service, field / "seismic")
    yield "Donoho and Johnstone, SNR", "Cycle-spun wavelets", "", *noise(service, field / "donoho")
    yield "ECG with baseline wander, SNR", "High-pass", "`repair=drift`", *drift(service, field / "ecg")
    yield "ECG with hum, depth of the line", "Notch", "`repair=hum`", *hum(
        service, field / "ecg/ptb_s0010_iii_hum50-noisy.csv"
    )
    yield "Temperature with spikes, SNR", "Hampel", "`repair=impulses`", *sensor(service, field / "series")
    yield "The same", "Hampel", "And `strength=0`", *sensor(service, field / "series", strength=0)
    gone, kept = raman(service, field / "raman/graphene-noisy.csv")
    yield "Raman, % of the spikes removed", "Hampel", "`repair=impulses`", *gone
    yield "The same, % of the real peak kept", "Hampel", "`repair=impulses`", *kept


def report(service, args):
    header = ["Data and measure", "Peer", "Options", "Input", "Tuned peer", "Framelet"]
    table("Measurements", header, rows(service, args.field))
