"""Stacks beside their planes one by one and beside scikit-image, for docs/stacks.md."""
import argparse
import contextlib
import io
import time
from pathlib import Path

import numpy as np
from scipy import ndimage, signal
from skimage import data as samples
from skimage import restoration

from service import Service, npy

RANDOM = np.random.default_rng


def psnr(result, truth):
    return 10 * np.log10(truth.max() ** 2 / np.mean((result - truth) ** 2))


def timed(call):
    start = time.perf_counter()
    return call(), time.perf_counter() - start


def restore(service, data, kernel=None, **options):
    """The result, and the seconds of the request."""
    parts = {"data": npy(data)} | ({} if kernel is None else {"kernel": npy(kernel)})
    answer, seconds = timed(service.form(parts, options))
    return np.load(io.BytesIO(answer)).astype(float), seconds


def noisy(truth, sigma):
    return (truth + sigma * RANDOM(0).normal(size=truth.shape)).astype("f4")


def table(*columns):
    print("\n| " + " | ".join(columns) + " |\n" + "|---" * len(columns) + "|")


def row(*cells):
    print("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else cell for cell in cells) + " |", flush=True)


def planes(service, ct, cube):
    """Each stack against its planes, each sent as a picture."""
    camera = samples.camera().astype(float)
    still = np.stack([camera[60:188, 170:298]] * 12)
    moving = still.copy()
    for frame in range(12):
        moving[frame, 70:100, 8 * frame :][:, :25] = camera[300:330, 270:295]
    panning = np.stack([camera[60 + 2 * frame :, 170 + 5 * frame :][:128, :128] for frame in range(12)])
    bands = np.moveaxis(cube, -1, 0)
    lossy = ct[:24].astype("f4")
    lossy[RANDOM(0).random(lossy.shape) < 0.5] = np.nan
    table("Stack", "`axes`", "Planes one by one", "As a whole")
    for name, axes, truth, data in [
        ("Cube of 64 bands, σ 100", "cyx", bands, noisy(bands, 100)),
        ("The same, σ 20 to 300 by band", "cyx", bands, noisy(bands, RANDOM(1).uniform(20, 300, (64, 1, 1)))),
        ("The same, photon noise", "cyx", bands, 20 * RANDOM(0).poisson(bands / 20).astype("f4")),
        ("Every eighth band, σ 100", "cyx", bands[::8], noisy(bands[::8], 100)),
        ("CT, σ 150", "zyx", ct, noisy(ct, 150)),
        ("Every third slice, σ 150", "zyx", ct[::3], noisy(ct[::3], 150)),
        ("CT, half of the voxels lost", "zyx", ct[:24], lossy),
        ("12 frames of a still scene, σ 20", "tyx", still, noisy(still, 20)),
        ("The same with a moving object", "tyx", moving, noisy(moving, 20)),
        ("A fast pan", "tyx", panning, noisy(panning, 20)),
    ]:
        alone = np.stack([restore(service, plane)[0] for plane in data])
        row(name, f"`{axes}`", psnr(alone, truth), psnr(restore(service, data, axes=axes)[0], truth))


def contest(title, service, truth, data, kernel, peers):
    table(title, "PSNR", "Seconds")
    for quality in "fast", "balanced":
        runs = [restore(service, data, kernel, axes="zyx", quality=quality) for _ in range(2)]
        row(f"Framelet, `{quality}`", psnr(runs[0][0], truth), min(seconds for _, seconds in runs))
    for name, call in peers:
        result, seconds = timed(call)
        row(name, psnr(result, truth), seconds)


def denoising(service, ct, _):
    """NL-means is told the noise, and its strength is the best of three."""
    data = noisy(ct, 150)

    def means(patch, distance, strength):
        return restoration.denoise_nl_means(data, patch, distance, h=strength * 150, sigma=150)

    def tuned(patch, distance):
        strength = max((0.4, 0.6, 0.8), key=lambda tried: psnr(means(patch, distance, tried), ct))
        return f"NL-means, patch {patch}, distance {distance}", lambda: means(patch, distance, strength)

    contest("CT, σ 150", service, ct, data, None, [tuned(3, 3), tuned(5, 5)])


def deblurring(service, ct, _):
    """Richardson-Lucy gets a mirrored rim, without which it rings at the edges."""
    z, y, x = np.ogrid[-6:7, -3:4, -3:4]
    kernel = np.exp(-(z**2) / 8 - (y**2 + x**2) / 2)
    kernel /= kernel.sum()
    inner = np.s_[6:-6, 3:-3, 3:-3]
    beads = np.zeros((36, 96, 96))
    beads[tuple(RANDOM(0).integers(0, [[36], [96], [96]], (3, 150)))] = 8000
    beads = ndimage.gaussian_filter(beads, 0.7) + 2
    for title, truth, data in [
        ("CT, 3D blur, σ 10", ct, noisy(signal.fftconvolve(ct, kernel, "valid"), 10)),
        ("Beads, 3D blur, photons", beads, RANDOM(0).poisson(signal.fftconvolve(beads, kernel, "valid")).astype("f4")),
    ]:
        padded = np.pad(np.maximum(data, 1e-3), [(6, 6), (3, 3), (3, 3)], "symmetric")
        peers = [
            (f"Richardson-Lucy, {n} steps", lambda n=n: restoration.richardson_lucy(padded, kernel, n, False)[inner])
            for n in (10, 30, 100)
        ]
        contest(title, service, truth[inner], data, kernel, peers)


def large(service, ct, _):
    """The volume is mirrored out to 128 slices of 512 by 512."""
    truth = np.pad(ct, [(0, 80), (0, 384), (0, 384)], "symmetric") + 1000
    data = noisy(truth, 150).round().clip(0).astype("u2")
    result, seconds = restore(service, data, axes="zyx")
    table("16-bit 512×512×128", "PSNR", "Seconds")
    row("Input", psnr(data - 1000.0, truth - 1000), "")
    row("Framelet", psnr(result - 1000, truth - 1000), seconds)


def main():
    groups = {group.__name__: group for group in (planes, denoising, deblurring, large)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=groups, default=list(groups), help="the tables to print")
    parser.add_argument("--field", type=Path, default=Path("../shared/field"), help="the folder of real files")
    parser.add_argument("--port", type=int, help="that of a service which runs on this machine already")
    options = parser.parse_args()
    ct = np.load(options.field / "stacks/ct.npy").astype(float)
    cube = np.load(options.field / "stacks/jasper_ridge.npy")[..., 20:84].astype(float)
    service = Service("java")
    service.port = options.port or service.port
    with contextlib.nullcontext() if options.port else service:
        for name in options.only:
            groups[name](service, ct, cube)


if __name__ == "__main__":
    main()
