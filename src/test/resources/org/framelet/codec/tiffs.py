"""TIFF files."""

from pathlib import Path

import numpy as np
import tifffile
from material import BITS, GRAY, RANDOM, RGB, RGBA, WIDE, X, Y, by_gdal, magick, named, numbers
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
    Image.fromarray(RGB).convert("YCbCr").save(named("lossy-raw-ycbcr.tif", RGB))


def volumes() -> None:
    volume = numbers("u2", (10, 20, 18))
    cube = volume.transpose(1, 2, 0)
    for name, options in {
        "tiles": {"volumetric": True, "tile": (16, 16)},
        "bricks": {"volumetric": True, "tile": (4, 16, 16), "compression": "zlib"},
        "strips": {"volumetric": True, "rowsperstrip": 7, "compression": "zlib"},
        "truncated": {"truncate": True},
        "imagej": {"truncate": True, "imagej": True, "byteorder": ">", "metadata": {"axes": "ZYX"}},
    }.items():
        tifffile.imwrite(named(f"volume-{name}.tif", cube), volume, photometric="minisblack", **options)
    colour = numbers("u1", (10, 9, 7, 3))
    cube = np.dstack(list(colour))
    tifffile.imwrite(named("volume-colour.tif", cube), colour, photometric="rgb", truncate=True)
    options = {"photometric": "rgb", "planarconfig": "separate", "volumetric": True, "tile": (2, 16, 16)}
    tifffile.imwrite(named("volume-planes.tif", cube), colour.transpose(3, 0, 1, 2), **options)
    tifffile.imwrite(named("slice.tif", GRAY), GRAY, description="ImageJ=1.53\nimages=40\nslices=40\n", metadata=None)
    stack = numbers("u1", (2, 3, 2, 5, 7))
    facts = {"axes": "TZCYX", "spacing": 0.5, "unit": "um"}
    path = named("hyperstack.tif", stack.reshape(12, 5, 7).transpose(1, 2, 0))
    tifffile.imwrite(path, stack, imagej=True, resolution=(5, 4), metadata=facts)


def codings() -> None:
    for kind in "i2", "f4":
        values = numbers(kind, (9, 8))
        tifffile.imwrite(named(f"white-is-low-{kind}.tif", values), values, photometric="miniswhite")
    # Row n has runs of n pixels and of the rest, so that every code word occurs.
    runs = np.arange(2700) < np.r_[0:66, 128:2700:61][:, None]
    page = np.vstack([runs, ~runs, np.kron(BITS, np.ones((2, 51), bool))[:, :2700]])
    for name, compression, tags in [
        ("runs", "tiff_ccitt", {}),
        ("lines", "group3", {292: 4}),
        ("two-dimensional", "group3", {292: 1}),
        ("group4", "group4", {266: 2}),
    ]:
        Image.fromarray(page).save(named(f"fax-{name}.tif", page * 255), compression=compression, tiffinfo=tags)
    pages = [Image.fromarray(bits) for bits in (BITS, ~BITS, BITS[::-1])]
    path = named("fax-pages.tif", np.dstack(pages) * 255)
    pages[0].save(path, compression="group4", save_all=True, append_images=pages[1:])
    tiles = "-co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16"
    by_gdal(BITS.astype("u1"), "fax-tiles.tif", f"-co NBITS=1 -co COMPRESS=CCITTFAX4 {tiles}", BITS * 255)
    for name, options in {
        "planes": "-co INTERLEAVE=BAND -co BLOCKYSIZE=16",
        "tiles": f"-co PHOTOMETRIC=YCBCR {tiles}",
        "own-tables": "-co JPEGTABLESMODE=0",
    }.items():
        by_gdal(RGB, f"lossy-{name}.tif", f"-co COMPRESS=JPEG {options}")
    Image.fromarray(RGB).convert("CMYK").save(named("lossy-inks.tif"), compression="jpeg")
    whole = bytearray(Path(named("tiff_adobe_deflate.tif")).read_bytes())
    first = tifffile.TiffFile(named("tiff_adobe_deflate.tif")).pages[0]
    whole[first.dataoffsets[0] + first.databytecounts[0] - 1] ^= 1
    Path(named("refused-checksum.tif")).write_bytes(whole)


def maps() -> None:
    place = "-a_srs EPSG:32633 -a_ullr 500000 4000000 501590 3998890"
    sparse = "-co SPARSE_OK=TRUE -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16"
    for name, kind, nodata, options in [
        ("heights", "f4", -9999, "-co COMPRESS=DEFLATE -co PREDICTOR=3"),
        ("swapped", "i2", -32768, "-co ENDIANNESS=BIG -a_scale 0.1"),
        ("lowest", "f4", float(np.finfo("f4").min), sparse),
        ("nan", "f8", np.nan, sparse),
        ("zero", "u1", 0, sparse),
    ]:
        heights = np.where((X < 20) & (Y < 18), nodata, 1 + X + 2 * Y).astype(kind)
        by_gdal(heights, f"map-{name}.tif", f"{place} -a_nodata {nodata} {options}", heights)
    holed = GRAY * (X >= 32)
    by_gdal(holed, "sparse.tif", sparse, holed)
