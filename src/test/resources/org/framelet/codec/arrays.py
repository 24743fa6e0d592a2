"""NPY arrays and FITS files."""

import numpy as np
from material import named, numbers


def arrays() -> None:
    for kind in "b1 u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split():
        np.save(named(f"{kind}.npy"), numbers(kind, (7, 5)))
        np.save(named(f"{kind}-fortran.npy"), np.asfortranarray(numbers(kind, (4, 3, 5)).astype(">" + kind)))
    with open(named("version3.npy"), "wb") as out:
        np.lib.format.write_array(out, numbers("f8", (11,)), (3, 0))
    np.save(named("refused-objects.npy"), np.array([{}, 1], object))
    np.save(named("refused-complex.npy"), np.ones(3, complex))
    np.save(named("refused-records.npy"), np.zeros(3, [("a", "f4")]))
