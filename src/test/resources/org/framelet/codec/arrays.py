"""NPY arrays and FITS files."""

from pathlib import Path

import fitsio
import numpy as np
from material import GRAY, named, numbers


def arrays() -> None:
    for kind in "b1 u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split():
        np.save(named(f"{kind}.npy"), numbers(kind, (7, 5)))
        np.save(named(f"{kind}-fortran.npy"), np.asfortranarray(numbers(kind, (4, 3, 5)).astype(">" + kind)))
    with open(named("version3.npy"), "wb") as out:
        np.lib.format.write_array(out, numbers("f8", (11,)), (3, 0))
    np.save(named("refused-objects.npy"), np.array([{}, 1], object))
    np.save(named("refused-complex.npy"), np.ones(3, complex))
    np.save(named("refused-records.npy"), np.zeros(3, [("a", "f4")]))


def fits() -> None:
    for kind in "u1 i1 u2 i2 u4 i4 i8 f4 f8".split():
        cube = numbers(kind, (3, 7, 5))
        fitsio.write(named(f"{kind}.fits", cube.transpose(1, 2, 0)), cube, header={"OBJECT": "M 31", "EXPTIME": 12.5})
    fitsio.write(named("spectrum.fits", GRAY[0]), GRAY[0])
    fitsio.write(named("radio.fits", GRAY), GRAY[None, None])
    table = np.zeros(3, [("flux", "f4")])
    with fitsio.FITS(named("extensions.fits", GRAY), "rw") as file:
        file.write(table)
        file.write(GRAY, extname="SCI")
        file[-1].write_checksum()
        file.write(GRAY[::-1] / 2, extname="ERR")
    fitsio.write(named("refused-table.fits"), table)
    fitsio.write(named("refused-tiles.fits"), GRAY.astype("i2"), compress="RICE")

    def by_cards(name: str, stored: np.ndarray, truth: np.ndarray, **more: object) -> None:
        keys = {"SIMPLE": "T", "BITPIX": 8 * stored.itemsize, "NAXIS": 2, "NAXIS1": 53, "NAXIS2": 37, **more}
        header = "".join(f"{key:8}= {value:>20} / kept".ljust(80) for key, value in keys.items()) + "END"
        Path(named(name, truth)).write_bytes(header.ljust(2880).encode() + stored.tobytes())

    levels = GRAY.astype(int) - 100
    blanked = np.where(levels == 7, np.nan, levels)
    by_cards("scaled.fits", levels.astype(">i2"), 1000 - blanked / 4, BSCALE="-2.5D-1", BZERO=1000.0, BLANK=7)
    by_cards("blank.fits", levels.astype(">i2"), blanked + 32768, BZERO=32768, BLANK=7)
    by_cards("u8.fits", (GRAY + np.uint64(2**63)).astype(">u8"), GRAY, BZERO=2**63)
