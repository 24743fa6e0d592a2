"""What OpenCV, scikit-image, PyWavelets and FFTW do with the same input, each on one thread."""
import multiprocessing
import resource
import statistics
import time

import cv2
import numpy as np
import pyfftw
import pywt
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


def tuned_wiener(case):
    """With its weight tuned against the truth, on a mirrored extension unless the data wraps."""
    pad = 0 if case.wraps else 32
    extended = np.pad(case.data, pad, "symmetric")
    results = (restoration.wiener(extended, case.kernel, weight, clip=False) for weight in np.logspace(-4, 0, 25))
    return max((r[pad:, pad:][: case.data.shape[0], : case.data.shape[1]] for r in results), key=case.psnr)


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
