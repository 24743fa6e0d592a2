"""What OpenCV, scikit-image, SciPy, PyWavelets and FFTW do with the same input, each on one thread."""
import multiprocessing
import resource
import statistics
import time

import cv2
import numpy as np
import pyfftw
import pywt
from scipy import ndimage, signal
from skimage import restoration

cv2.setNumThreads(1)


def timed(work, runs):
    """The median seconds of some runs, and the last result."""
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), result


def least(work):
    """The least seconds of the runs that fill three seconds, which also warm the work up."""
    seconds = []
    while sum(seconds) < 3:
        seconds.append(timed(work, 1)[0])
    return min(seconds)


def peak_bytes(work):
    """How far the resident memory of a forked process rises during the work."""
    answer = multiprocessing.SimpleQueue()

    def child():
        before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        work()
        answer.put(1024 * (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before))

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    process.join()
    if process.exitcode:
        raise RuntimeError("a peer failed")
    return answer.get()


def nl_means(case):
    """Told the true noise level, at the strength that suits Barbara best."""
    axis = -1 if case.data.ndim == 3 else None
    return restoration.denoise_nl_means(case.data, 7, 11, h=0.55 * case.sigma, sigma=case.sigma, channel_axis=axis)


def fsr(case):
    result = np.zeros(case.data.shape, "u1")
    cv2.xphoto.inpaint(case.data.astype("u1"), 1 - case.mask, result, cv2.xphoto.INPAINT_FSR_FAST)
    return result


def wiener(case, weight):
    """On a mirrored extension unless the data wraps."""
    pad = 0 if case.wraps else 32
    result = restoration.wiener(np.pad(case.data, pad, "symmetric"), case.kernel, weight, clip=False)
    return result[pad:, pad:][: case.data.shape[0], : case.data.shape[1]]


def tuned_wiener(case):
    """With its weight tuned against the truth."""
    return max((wiener(case, weight) for weight in np.logspace(-4, 0, 25)), key=case.psnr)


def spun_wavelets(line, sigma):
    """The results over 32 shifts of three wavelets, each with soft Bayesian and with hard universal thresholds."""
    for wavelet in "haar", "db2", "sym8":
        for rule in {"method": "BayesShrink", "mode": "soft"}, {"method": "VisuShrink", "mode": "hard"}:
            settings = {"wavelet": wavelet, "sigma": sigma, **rule}
            yield restoration.cycle_spin(line, restoration.denoise_wavelet, 31, func_kw=settings, num_workers=1)


def high_passes(line, rate):
    """The results of Butterworth filters, forwards and backwards over a mirrored extension."""
    for order in 2, 4:
        for hertz in 0.3, 0.5, 0.67, 0.8, 1:
            sections = signal.butter(order, hertz, "highpass", fs=rate, output="sos")
            yield signal.sosfiltfilt(sections, line, padtype="even", padlen=3 * rate)


def notches(line, rate, hertz):
    """The results of notches of several widths, forwards and backwards."""
    return (signal.filtfilt(*signal.iirnotch(hertz, q, rate), line) for q in (10, 30, 100))


def hampels(line):
    """The results of Hampel filters, which put the median in place of samples that lie far from it."""
    for width in 5, 11, 21:
        median = ndimage.median_filter(line, width)
        spread = 1.4826 * ndimage.median_filter(abs(line - median), width)
        for deviations in 3, 5, 8:
            yield np.where(abs(line - median) > deviations * spread, median, line)


def packet_round_trip(image):
    analysed = pywt.WaveletPacket2D(image, "db4", "periodization", maxlevel=3)
    analysed.get_level(3)
    return analysed.reconstruct(update=False)


def fftw_round_trip(side):
    """Planned by measurement. Neither direction is scaled, which favours FFTW a little."""
    image = pyfftw.empty_aligned((side, side), "f4")
    spectrum = pyfftw.empty_aligned((side, side // 2 + 1), "c8")
    back = pyfftw.empty_aligned((side, side), "f4")
    forward = pyfftw.FFTW(image, spectrum, axes=(0, 1), threads=1)
    inverse = pyfftw.FFTW(spectrum, back, axes=(0, 1), direction="FFTW_BACKWARD", threads=1)
    image[:] = np.random.default_rng(0).random((side, side))
    return lambda: (forward.execute(), inverse.execute())
