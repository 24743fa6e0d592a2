"""The samples that the generated files hold, and the programs that save them."""

import subprocess
import sys
from pathlib import Path

import cv2
import numpy as np
from osgeo import gdal, gdal_array

FOLDER = Path(sys.argv[1])
Y, X = np.mgrid[:37, :53]
RANDOM = np.random.default_rng(1)
RGB = np.dstack([X * 4 + 20, 128 + 100 * np.sin(Y / 7), 240 - 2 * X - 3 * Y]).astype(np.uint8)
GRAY = RANDOM.integers(0, 256, X.shape, np.uint8)
RGBA = np.dstack([RGB, 255 - 4 * X]).astype(np.uint8)
WIDE = RANDOM.integers(0, 65536, RGB.shape, np.uint16)
BITS = GRAY > 128


def named(name: str, truth: np.ndarray | None = None) -> str:
    if truth is not None:
        with open(FOLDER / f"{name}.truth", "wb") as out:
            np.save(out, truth)
    return str(FOLDER / name)


def magick(source: np.ndarray, name: str, options: str = "", coder: str = "", truth: np.ndarray | None = None) -> None:
    png = cv2.imencode(".png", source if source.ndim == 2 else source[..., [2, 1, 0, 3][: source.shape[2]]])[1]
    subprocess.run(["convert", "png:-", *options.split(), coder + named(name, truth)], input=png.tobytes(), check=True)


def by_gdal(source: np.ndarray, name: str, options: str = "", truth: np.ndarray | None = None) -> None:
    bands = gdal_array.OpenArray(np.ascontiguousarray(np.atleast_3d(source).transpose(2, 0, 1)))
    gdal.Translate(named(name, truth), bands, options=options)


def numbers(kind: str, shape: tuple[int, ...]) -> np.ndarray:
    if kind[0] == "f":
        values = RANDOM.normal(0, 1, shape) * 10.0 ** RANDOM.integers(-7, 4, shape)
        values.flat[1] = np.nan
        return values.astype(kind)
    if kind == "b1":
        return RANDOM.random(shape) > 0.5
    return RANDOM.integers(np.iinfo(kind).min, np.iinfo(kind).max, shape, kind)
