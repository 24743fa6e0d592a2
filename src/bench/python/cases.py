"""Degraded test data with its truth, and the tables that results are printed in."""
import contextlib
import io
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import numpy as np
from PIL import Image
from scipy import ndimage


@dataclass
class Case:
    truth: np.ndarray
    data: np.ndarray
    sigma: float = 0
    kernel: Optional[np.ndarray] = None
    mask: Optional[np.ndarray] = None
    wraps: bool = False

    def parts(self):
        parts = {"data": self.data.astype("f4"), "kernel": self.kernel, "mask": self.mask}
        return {name: array for name, array in parts.items() if array is not None}

    def psnr(self, result):
        return 10 * np.log10(255**2 / max(np.mean((np.clip(result, 0, 255) - self.truth) ** 2), 1e-12))


def load(path):
    return np.asarray(Image.open(path), float)


def encoded(image, kind, **settings):
    """The bytes of an 8-bit picture file."""
    file = io.BytesIO()
    Image.fromarray(image.clip(0, 255).round().astype("u1")).save(file, kind, **settings)
    return file.getvalue()


def pairs(folder, pattern="*"):
    """The paths of each damaged file and its truth."""
    noisy = sorted(folder.glob(f"{pattern}-noisy.*"))
    if not noisy:
        raise FileNotFoundError(f"no {pattern}-noisy files in {folder}")
    return [(path, path.with_name(path.name.replace("-noisy.", "-truth."))) for path in noisy]


def tiled(image, rows, columns):
    """A picture of any size, from mirrored copies."""
    more = [(0, rows - image.shape[0]), (0, columns - image.shape[1]), (0, 0)]
    return np.pad(image, more[: image.ndim], "symmetric")


def speckled(image, share):
    """With salt and pepper."""
    draw = np.random.default_rng(0).random(image.shape)
    return np.where(draw < share, 255.0 * (draw < share / 2), image)


@contextlib.contextmanager
def saved(files):
    """The paths of temporary files with these bytes."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, str(index)) for index in range(len(files))]
        for path, file in zip(paths, files):
            path.write_bytes(file)
        yield [str(path) for path in paths]


def papers_blur():
    """The 5 by 5 Gaussian of deviation 5 that both restoration papers use."""
    line = np.exp(-np.arange(-2, 3) ** 2 / 50)
    return np.outer(line, line) / line.sum() ** 2


def degraded(truth, sigma=0, missing=0, kernel=None, wraps=True):
    """Blurs, adds noise and loses pixels. Unless it wraps, the case is a crop of the blurred scene."""
    random = np.random.default_rng(0)
    data = truth if kernel is None else ndimage.convolve(truth, kernel, mode="wrap")
    if not wraps:
        inner = tuple(slice(size // 2, length - size // 2) for size, length in zip(kernel.shape, truth.shape))
        truth, data = truth[inner], data[inner]
    data = data + sigma * random.normal(size=data.shape)
    mask = (random.random(data.shape) < missing).astype("u1") if missing else None
    return Case(truth, np.where(mask, 0, data) if missing else data, sigma, kernel, mask, wraps and kernel is not None)


def table(title, header, rows):
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(
            "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row) + " |",
            flush=True,
        )
