"""Measures of a result against its truth, in decibels. Higher is better."""
import itertools

import numpy as np
from scipy import ndimage


def ratio(signal, error):
    return float(10 * np.log10(np.mean(np.square(signal)) / max(np.mean(np.square(error)), 1e-30)))


def psnr(result, truth):
    return ratio(255.0, result.clip(0, 255) - truth)


def matched(picture, model):
    """The picture under the gain and offset that bring it nearest to the model."""
    centred = picture - picture.mean()
    return model.mean() + centred * np.vdot(centred, model) / np.vdot(centred, centred)


def matched_psnr(result, truth):
    """For pairs that differ in brightness."""
    return psnr(matched(result, truth), truth)


def shifted_psnr(result, truth):
    """For pairs that are offset: at the best shift in quarter pixels, and without a rim of 15 (Levin and others)."""
    inner = np.s_[15:-15, 15:-15]
    whole = max(
        itertools.product(range(-10, 11), repeat=2),
        key=lambda shift: psnr(np.roll(result, shift, (0, 1))[inner], truth[inner]),
    )
    shifts = (np.add(whole, np.divide(quarters, 4)) for quarters in itertools.product(range(-3, 4), repeat=2))
    return max(psnr(ndimage.shift(result, shift, order=1)[inner], truth[inner]) for shift in shifts)


def sdr(result, truth):
    return ratio(truth, result - truth)


def snr(result, truth):
    """With the means removed."""
    return sdr(result - result.mean(), truth - truth.mean())


def si_sdr(result, truth):
    """Scale-invariant: what of the result lies along the truth, over the rest."""
    along = matched(truth, result)
    return ratio(along - along.mean(), result - along)


def means(rows):
    """Of each column."""
    return [float(mean) for mean in np.mean(list(rows), axis=0)]
