"""Writes files as other programs save them into a folder, most with the samples that they hold as NAME.truth."""

import struct
import subprocess
import sys
import warnings
from pathlib import Path

import cv2
import numpy as np
import tifffile
from osgeo import gdal, gdal_array
from PIL import Image, ImageCms
from scipy.io import wavfile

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


def swapped_profile() -> bytes:
    """sRGB with red and green exchanged, so that a reader that applies it is found out."""
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile.replace(b"rXYZ", b"????").replace(b"gXYZ", b"rXYZ").replace(b"????", b"gXYZ")


def pictures() -> None:
    rgb, rgba, gray, bits = map(Image.fromarray, (RGB, RGBA, GRAY, BITS))
    for extension in ("bmp", "gif", "png", "tif"):
        for kind, image in {"gray": gray, "bits": bits, "palette": rgb.quantize(50), "rgb": rgb}.items():
            image.save(named(f"{kind}.{extension}"))
    rgb.quantize(50).save(named("transparent.gif"), transparency=3, interlace=True)
    rgb.quantize(50).save(named("animated.gif"), save_all=True, append_images=[gray])
    magick(RGBA, "alpha.bmp", truth=RGBA)
    magick(RGB, "v5.bmp", truth=RGB)
    magick(RGB, "os2.bmp", coder="bmp2:", truth=RGB)
    magick(RGB, "rle.bmp", "-colors 40 -compress RLE", "bmp3:")
    magick(RGB, "nibbles.bmp", "-colors 12 -compress None", "bmp3:")
    magick(RGB, "lossy-565.bmp", "-define bmp:subtype=RGB565")
    rgba.save(named("padded.bmp", RGB))
    for name, options in {"binary": "", "ascii": "-compress none -set comment hello"}.items():
        magick(RGB, f"{name}.ppm", options, truth=RGB)
        magick(WIDE, f"{name}16.ppm", options, truth=WIDE)
        magick(GRAY, f"{name}.pgm", options, truth=GRAY)
        magick(BITS * np.uint8(255), f"{name}.pbm", options, truth=BITS * 255)
    magick(RGBA, "alpha.pam", truth=RGBA)
    Path(named("ten-bits.pgm", WIDE[..., 0] >> 6)).write_bytes(
        b"P5 53 37 1023\n" + (WIDE[..., 0] >> 6).astype(">u2").tobytes()
    )
    Path(named("levels.pgm", np.array([[0, 85], [170, 255]]))).write_bytes(b"P2\n# c\n2 2\n15\n0 5\n10 15")
    Path(named("dense.pbm", np.array([[255, 0, 255], [0, 0, 255]]))).write_bytes(b"P1\n3 2\n010\n110\n")
    Path(named("float.pfm", GRAY / 4)).write_bytes(b"Pf\n53 37\n-1.0\n" + (GRAY[::-1] / 4).astype("<f4").tobytes())
    noisy = np.clip(RGB + RANDOM.normal(0, 12, RGB.shape), 0, 255).astype(np.uint8)
    for kind, image in {
        "rgb": rgb,
        "alpha": rgba,
        "noisy": Image.fromarray(noisy),
        "few": rgb.quantize(4).convert("RGB"),
    }.items():
        image.save(named(f"{kind}.webp"), lossless=True)
        image.save(named(f"lossy-{kind}.webp"), quality=80)
    scene = np.dstack([cv2.resize(GRAY, (131, 99), interpolation=way) for way in (0, 1, 2, 4)])
    scene[:48, :80] = cv2.resize(RGBA, (80, 48))
    Image.fromarray(scene).save(named("scene.png"))
    settings = [
        "-q 5",
        "-q 40 -sharpness 6 -f 80",
        "-q 100",
        "-nostrong",
        "-segments 1 -f 0",
        "-m 0 -low_memory",
        "-alpha_method 0",
    ]
    for number, options in enumerate(
        settings + ["-alpha_filter best", "-alpha_q 20", "-z 9 -exact", "-near_lossless 40"]
    ):
        subprocess.run(
            ["cwebp", "-quiet", *options.split(), named("scene.png"), "-o", named(f"scene{number}.webp")], check=True
        )
    exif = Image.Exif()
    exif[0x0112] = 6
    exif[0x8825] = {1: "N", 27: b"whereabouts"}
    for extension in ("png", "jpg", "webp", "tif"):
        tags = {"tiffinfo": {0x0112: 6}} if extension == "tif" else {"exif": exif.tobytes()}
        truth = None if extension == "jpg" else np.rot90(RGB, -1)
        rgb.save(
            named(f"details.{extension}", truth), icc_profile=swapped_profile(), dpi=(300, 150), lossless=True, **tags
        )
    rgb.save(named("progressive.jpg"), progressive=True, subsampling=1)
    rgb.convert("CMYK").save(named("inks.jpg"), quality=95)
    with open(named("progressive.jpg"), "rb") as whole:
        Path(named("trailer.jpg")).write_bytes(whole.read() + b"\xff\xd8 a video follows")


def jpegs() -> None:
    deep = RGB.astype(np.uint16) * 15 + (GRAY[..., None] >> 1)
    for name, options in {"sequential": "", "progressive": "-co PROGRESSIVE=ON"}.items():
        by_gdal(deep, f"twelve-bits-{name}.jpg", f"-co QUALITY=95 {options}")
        by_gdal(WIDE[..., 0] >> 4, f"twelve-bits-{name}-gray.jpg", options)


def tiffs() -> None:
    for kind in "u1 i1 u2 i2 u4 i4 f2 f4 f8".split():
        cube = numbers(kind, (9, 20, 5))
        options = {"compression": "zlib", "predictor": kind[0] != "f", "photometric": "minisblack"}
        tifffile.imwrite(
            named(f"stack-{kind}.tif", cube), cube.transpose(2, 0, 1), byteorder=">", rowsperstrip=4, **options
        )
        tifffile.imwrite(named(f"tiles-{kind}.tif", cube[..., 0]), cube[..., 0], tile=(16, 16), bigtiff=True, **options)
    tifffile.imwrite(named("bands.tif", cube), cube, photometric="minisblack", planarconfig="contig")
    tifffile.imwrite(
        named("planes.tif", WIDE), WIDE.transpose(2, 0, 1), photometric="rgb", planarconfig="separate", tile=(16, 32)
    )
    tifffile.imwrite(named("imagej.tif", WIDE), WIDE.transpose(2, 0, 1), imagej=True, metadata={"axes": "ZYX"})
    tifffile.imwrite(
        named("colour-stack.tif", np.dstack([RGB, RGB[::-1]])), np.stack([RGB, RGB[::-1]]), photometric="rgb"
    )
    with tifffile.TiffWriter(named("thumbnail.tif", RGB)) as out:
        out.write(RGB[::4, ::4], subfiletype=1)
        out.write(RGB)
    big = RANDOM.integers(0, 16, (150, 200, 3), np.uint8)
    for compression in ("tiff_lzw", "packbits", "tiff_adobe_deflate"):
        Image.fromarray(big).save(named(f"{compression}.tif", big), compression=compression)
    for compression in ("group3", "group4", "tiff_ccitt"):
        Image.fromarray(BITS).save(named(f"{compression}.tif", BITS * 255), compression=compression)
    magick(BITS * np.uint8(255), "fax.tif", "-compress Group4", truth=BITS * 255)
    magick(WIDE, "predicted.tif", "-compress LZW -define tiff:predictor=2", truth=WIDE)
    magick(GRAY, "reversed-bits.tif", "-compress LZW -define tiff:fill-order=lsb", truth=GRAY)
    magick(RGBA, "alpha.tif", "-compress Zip", truth=RGBA)
    Image.fromarray(RGB).save(named("lossy-rgb.tif"), compression="jpeg")
    Image.fromarray(RGB[..., 0]).save(named("lossy-gray.tif"), compression="jpeg")
    Image.fromarray(RGB).convert("YCbCr").save(named("lossy-ycbcr.tif", RGB), compression="jpeg", quality=98)


def numbers(kind: str, shape: tuple[int, ...]) -> np.ndarray:
    if kind[0] == "f":
        values = RANDOM.normal(0, 1, shape) * 10.0 ** RANDOM.integers(-7, 4, shape)
        values.flat[1] = np.nan
        return values.astype(kind)
    if kind == "b1":
        return RANDOM.random(shape) > 0.5
    return RANDOM.integers(np.iinfo(kind).min, np.iinfo(kind).max, shape, kind)


def arrays() -> None:
    for kind in "b1 u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split():
        np.save(named(f"{kind}.npy"), numbers(kind, (7, 5)))
        np.save(named(f"{kind}-fortran.npy"), np.asfortranarray(numbers(kind, (4, 3, 5)).astype(">" + kind)))
    with open(named("version3.npy"), "wb") as out:
        np.lib.format.write_array(out, numbers("f8", (11,)), (3, 0))
    np.save(named("refused-objects.npy"), np.array([{}, 1], object))
    np.save(named("refused-complex.npy"), np.ones(3, complex))
    np.save(named("refused-records.npy"), np.zeros(3, [("a", "f4")]))


def sounds() -> None:
    for kind in "u1 i2 i4 f4 f8".split():
        wavfile.write(named(f"{kind}.wav"), 22050, numbers(kind, (101, 6 if kind == "f4" else 1)))
    pcm = numbers("i2", (100, 2))

    def wav(name: str, coding: int, bits: int, data: bytes, length: int, truth: np.ndarray) -> None:
        header = struct.pack("<4sIHHIIHH", b"fmt ", 16, coding, 2, 8000, 2000 * bits, bits // 4, bits)
        body = b"WAVEJUNK\3\0\0\0abc\0" + header + b"data" + struct.pack("<I", length) + data
        Path(named(name, truth)).write_bytes(b"RIFF" + struct.pack("<I", len(body)) + body)

    wav("piped.wav", 1, 16, pcm.tobytes(), 0xFFFFFFFF, pcm / 32768)
    wav("tagged.wav", 1, 16, pcm.tobytes() + b"LIST\4\0\0\0INFO", 400, pcm / 32768)
    # The quietest and loudest codes of each sign, and their values in G.711.
    wav("a-law.wav", 6, 8, bytes([0xD5, 0x55, 0xAA, 0x2A]), 4, np.array([[8, -8], [32256, -32256]]) / 32768)
    wav("mu-law.wav", 7, 8, bytes([0xFE, 0x7E, 0x80, 0x00]), 4, np.array([[8, -8], [32124, -32124]]) / 32768)
    wav("refused-adpcm.wav", 2, 4, bytes(40), 40, pcm)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    FOLDER = Path(sys.argv[1])
    gdal.UseExceptions()
    gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
    pictures()
    jpegs()
    tiffs()
    arrays()
    sounds()
