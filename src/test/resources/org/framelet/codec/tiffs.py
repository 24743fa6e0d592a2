"""TIFF files."""

import numpy as np
import tifffile
from material import BITS, GRAY, RANDOM, RGB, RGBA, WIDE, magick, named, numbers
from PIL import Image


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
