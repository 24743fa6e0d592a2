"""Compares what the codec read and answered with independent readers, and prints each difference.

For each file NAME the results folder holds NAME.refused, or NAME.samples, NAME.answer and perhaps NAME.alpha.
"""

import subprocess
import sys
import warnings
from pathlib import Path

import cv2
import fitsio
import numpy as np
import tifffile
from osgeo import gdal
from PIL import Image, ImageOps
from scipy.io import wavfile


def by_magick(path: Path, coder: str, peak: int) -> np.ndarray:
    command = [
        "convert",
        f"{coder}:{path}[0]",
        "-set",
        "colorspace",
        "sRGB",
        "-auto-orient",
        "-depth",
        "16",
        "-endian",
        "LSB",
        "rgba:-",
    ]
    raw = np.frombuffer(subprocess.run(command, capture_output=True, check=True).stdout, "<u2")
    return np.rint(raw * (peak / 65535))


def by_gdal(path: Path) -> np.ndarray:
    bands = gdal.Open(str(path)).ReadAsArray()
    return np.moveaxis(bands, 0, 2) if bands.ndim == 3 else bands


def sox_says(path: Path, fact: str) -> int:
    return int(subprocess.check_output(["sox", "--info", "-V1", fact, path]))


def by_sox(path: Path) -> np.ndarray:
    raw = subprocess.check_output(["sox", "-V1", path, "-t", "f64", "-"])
    return np.frombuffer(raw).reshape(-1, sox_says(path, "-c"))


def by_flac(path: Path) -> np.ndarray:
    """The reference decoder, which also tests the MD5 sum."""
    fields = int.from_bytes(path.read_bytes()[18:22], "big")
    channels, size = (fields >> 9 & 7) + 1, ((fields >> 4 & 31) + 1) // 8
    raw = subprocess.check_output(["flac", "-dscw", "--force-raw-format", "--endian=little", "--sign=signed", path])
    padded = np.pad(np.frombuffer(raw, "u1").reshape(-1, size), ((0, 0), (4 - size, 0)))
    return padded.view("<i4").reshape(-1, channels) / 2**31


def by_mpg123(path: Path) -> np.ndarray:
    return np.frombuffer(subprocess.check_output(["mpg123", "-qs", "-e", "f32", path]), "f4")


def by_cfitsio(path: Path) -> np.ndarray:
    with fitsio.FITS(str(path)) as file:
        unit = next(unit for unit in file if unit.get_exttype() == "IMAGE_HDU" and unit.has_data())
        header = unit.read_header()
        if "CHECKSUM" in header:
            unit.verify_checksum()
        unit.ignore_scaling = header["BITPIX"] == 64 or "BLANK" in header
        values = unit.read()
    if unit.ignore_scaling:
        exact = values.astype(object) * header.get("BSCALE", 1) + int(header.get("BZERO", 0))
        values = np.where(values == header.get("BLANK"), np.nan, exact.astype(float))
    return values if values.ndim < 3 else np.moveaxis(values.reshape(-1, *values.shape[-2:]), 0, 2)


def has_twelve_bits(path: Path) -> bool:
    return path.suffix == ".jpg" and gdal.Open(str(path)).GetRasterBand(1).DataType == gdal.GDT_UInt16


def sound(path: Path) -> np.ndarray:
    whole = path.read_bytes()
    if whole.startswith(b"RF64"):
        return by_sox(path)
    if whole[20:22] == bytes([7, 0]):
        data = whole.split(b"data")[1]
        code = 255 - np.frombuffer(data, np.uint8, int.from_bytes(data[:4], "little"), 4).astype(int)
        return np.where(code > 127, -4, 4) * ((2 * (code % 16) + 33) * 2 ** (code // 16 % 8) - 33) / 32768
    values = wavfile.read(path)[1]
    if values.dtype.kind == "f":
        return values
    return values / 2.0 ** (8 * values.itemsize - 1) - (values.dtype.kind == "u")


def tiff(path: Path) -> np.ndarray:
    with tifffile.TiffFile(path) as file:
        first = file.pages[0]
        if 8 < first.bitspersample < 16 or (first.compression == 7 and (first.is_tiled or first.planarconfig == 2)):
            return by_gdal(path)
        if first.photometric == 5 and first.bitspersample == 16:
            light = 1 - np.moveaxis(first.asarray(), first.axes.index("S"), 2) / 65535
            return np.rint(65535 * light[..., :3] * light[..., 3:])
        if first.photometric in (3, 5) or first.bitspersample < 8 or first.compression == 7:
            return np.array(Image.open(path).convert("RGB"))
        if first.compression == 5 or first.predictor == 3:
            pixels = cv2.imread(str(path), cv2.IMREAD_UNCHANGED)
            return pixels[..., ::-1] if pixels.ndim == 3 else pixels
        pages = list(file.pages) if all(page.shape == first.shape for page in file.pages) else [first]
        return np.dstack([np.moveaxis(p.asarray(), 0, 2) if p.axes == "SYX" else p.asarray() for p in pages])


def read(path: Path) -> np.ndarray:
    start = path.read_bytes()[:32]
    if start[1:6] == b"NUMPY":
        return np.load(path)
    if start[8:12] == b"WAVE":
        return sound(path)
    if start.startswith(b"SIMPLE"):
        return by_cfitsio(path)
    if start.startswith(b"FORM"):
        return by_sox(path)
    if start.startswith(b"fLaC"):
        return by_flac(path)
    if start[:2] in (b"II", b"MM"):
        return tiff(path)
    if has_twelve_bits(path):
        return by_gdal(path)
    image = ImageOps.exif_transpose(Image.open(path))
    if start[1:4] == b"PNG" and (start[24] == 16 or (start[25] != 3 and "transparency" in image.info)):
        return by_magick(path, "png", 65535 if start[24] == 16 else 255).reshape(image.height, image.width, 4)
    return np.array(image.convert("RGBA"))


def alike(ours: np.ndarray, theirs: np.ndarray, has_alpha: bool) -> tuple[np.ndarray, np.ndarray]:
    """Spells gray as RGB and drops an opaque alpha, where the other reader gave more channels."""
    ours, theirs = np.atleast_3d(ours).astype(float), np.atleast_3d(theirs).astype(float)
    if theirs.shape[2] > ours.shape[2]:
        if ours.shape[2] - has_alpha == 1:
            ours = ours[..., [0, 0, 0, 1][: 3 + has_alpha]]
        if theirs.shape[2] == 4 and not has_alpha and theirs[..., 3].min() in (255, 65535):
            theirs = theirs[..., :3]
    if ours.shape[1:] == (1, 1) or theirs.shape[1:] == (1, 1) or ours.shape[0] == 1:
        return ours.squeeze(), theirs.squeeze()
    return ours, theirs


def compare(what: str, ours: np.ndarray, theirs: np.ndarray, has_alpha: bool, mean_error: float) -> None:
    ours, theirs = alike(ours, theirs, has_alpha)
    assert ours.shape == theirs.shape, f"{what} has shape {ours.shape}, not {theirs.shape}"
    assert np.array_equal(np.isnan(ours), np.isnan(theirs)), f"{what} has other gaps"
    error = np.nan_to_num(abs(ours - theirs))
    assert error.mean() <= mean_error, f"{what} is off by {error.mean():.3g} on average and {error.max():.3g} at most"


def check_details(path: Path, answer: Path) -> None:
    before, after = Image.open(path), Image.open(answer)
    assert after.info["icc_profile"] == before.info["icc_profile"], "the profile changed"
    assert path.suffix == ".webp" or np.allclose(
        np.array(after.info["dpi"], float), (150, 300), atol=0.1
    ), "the resolution changed"
    assert b"whereabouts" not in answer.read_bytes() and after.getexif().get(0x0112, 1) == 1, "EXIF data is left"


def check_place(path: Path, answer: Path) -> None:
    def facts(file: Path) -> str:
        whole = gdal.Open(str(file))
        band = whole.GetRasterBand(1)
        return repr((whole.GetProjection(), whole.GetGeoTransform(), band.GetNoDataValue(), band.GetScale()))

    assert "32633" in facts(path) and facts(answer) == facts(path), f"the place changed to {facts(answer)}"


def check_axes(path: Path, answer: Path) -> None:
    def facts(file: Path) -> tuple:
        whole = tifffile.TiffFile(file)
        return whole.series[0].axes, whole.imagej_metadata, whole.pages[0].resolution, whole.asarray().tolist()

    assert facts(answer) == facts(path), "the axes, the calibration or the order changed"


def judge(path: Path, results: Path) -> None:
    def result(kind: str) -> Path:
        return results / f"{path.name}.{kind}"

    refused = result("refused").exists()
    assert refused == path.name.startswith("refused"), result("refused").read_text() if refused else "was read"
    if refused:
        return
    ours, has_alpha = np.load(result("samples")), result("alpha").exists()
    if has_alpha:
        ours = np.dstack([ours, np.load(result("alpha"))])
    if path.suffix == ".mp3":
        theirs = by_mpg123(path).reshape(-1, *ours.shape[1:])
        assert ours.shape == theirs.shape, f"the reading has shape {ours.shape}, not {theirs.shape}"
        assert abs(ours - theirs).max() < 2**-15, f"the reading is off by {abs(ours - theirs).max():.3g}"
        return compare("the answer", np.rint(ours * 2**15) / 2**15, by_flac(result("answer")), False, 0)
    truth = path.with_name(path.name + ".truth")
    # Decoders may round the inverse transform and interpolate colour differently. Palettes of 16 bits round, too.
    lossy = path.suffix == ".jpg" or (path.name.startswith("lossy") and path.suffix != ".webp")
    allowed = 1 if lossy or "separated" in path.name else 0
    compare("the reading", ours, np.load(truth) if truth.exists() else read(path), has_alpha, allowed)
    answer = result("answer")
    # A JPEG answer is a second generation; the suite's files are synthetic patterns with hard edges.
    white = 1023 if path.name == "ten-bits.pgm" else 4095 if has_twelve_bits(path) else None
    stretched = np.rint(ours * (65535 / white)) if white else ours
    if path.suffix == ".pfm":
        assert answer.read_bytes().startswith(b"II"), "floats are not answered as TIFF"
    compare("the answer", stretched, read(answer), has_alpha, 2.5 if path.suffix == ".jpg" else 0)
    if path.suffix == ".npy":
        assert np.load(answer).dtype.name == np.load(path).dtype.name, "the type changed"
    if path.suffix == ".wav" and not truth.exists() and "ulaw" not in path.name and "rf64" not in path.name:
        (rate, before), (new_rate, after) = wavfile.read(path), wavfile.read(answer)
        assert (rate, before.dtype.name) == (new_rate, after.dtype.name), "the rate or type changed"
    if path.suffix == ".aiff" or path.name.startswith("pcm") and "32" not in path.name:
        assert all(sox_says(path, fact) == sox_says(answer, fact) for fact in ("-r", "-b")), "the rate or depth changed"
    if path.name.startswith("stack"):
        assert tifffile.imread(answer, key=4).dtype == np.load(truth).dtype, "the type changed"
    if path.name.startswith("map"):
        check_place(path, answer)
    if path.stem in ("hyperstack", "volume-imagej"):
        check_axes(path, answer)
    if path.name.startswith("white-is-low"):
        assert tifffile.TiffFile(answer).pages[0].photometric == 0, "white changed"
    if path.stem == "details":
        check_details(path, answer)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for name in sys.argv[2:]:
        try:
            judge(Path(name), Path(sys.argv[1]))
        except Exception as fault:
            print(f"{Path(name).name}: {fault!r}")
    print(f"{len(sys.argv) - 2} judged")
