"""Writes stacks whose names begin with their axes, or checks the answers beside them: make|judge FOLDER."""
import sys
from pathlib import Path

import numpy as np
import tifffile


def counting(*shape, dtype="u2"):
    return (np.arange(np.prod(shape)) % 251).reshape(shape).astype(dtype)


def make(folder):
    imagej = {"axes": "TZCYX", "spacing": 0.4, "unit": "um", "finterval": 2.5, "Ranges": (0.0, 9.5, 1.0, 200.0)}
    imagej |= {"Labels": [f"stain {i % 2} µ" for i in range(12)], "Info": "objective=63x"}
    for name, more in ("little", {}), ("big", {"byteorder": ">"}), ("one-directory", {"truncate": True}):
        data = counting(2, 3, 2, 5, 6)
        tifffile.imwrite(folder / f"tzcyx-{name}.tif", data, imagej=True, resolution=(8, 4), metadata=imagej, **more)
    video = counting(4, 5, 6, 3, dtype="u1")
    tifffile.imwrite(folder / "tyxc-imagej.tif", video, imagej=True, metadata={"axes": "TYXS"})
    tifffile.imwrite(folder / "tyxc-ome.tif", video, ome=True, photometric="rgb", metadata={"axes": "TYXS"})
    ome = {"PhysicalSizeZ": 0.3, "PhysicalSizeX": 0.1, "PhysicalSizeXUnit": "µm", "Channel": {"Name": ["DAPI", "GFP"]}}
    gray = {"photometric": "minisblack", "resolution": (100, 100), "resolutionunit": "centimeter"}
    for axes, shape, order in ("CZYX", (2, 3, 5, 6), "<"), ("TZCYX", (4, 3, 2, 5, 6), ">"):
        path = folder / f"{axes.lower()}-ome.tif"
        tifffile.imwrite(path, counting(*shape), ome=True, byteorder=order, metadata=ome | {"axes": axes}, **gray)
    tifffile.imwrite(folder / "ztyx-shaped.tif", counting(2, 3, 5, 6), metadata={"axes": "ZTYX"}, **gray)
    for axes, shape in ("zyx", (3, 5, 6)), ("tzcyx", (2, 3, 4, 5, 6)), ("czyx", (2, 3, 5, 6)), ("tyxc", (2, 5, 6, 3)):
        np.save(folder / f"{axes}-array.npy", np.asfortranarray(counting(*shape)))


def facts(tiff):
    ome = tiff.is_ome and tifffile.xml2dict(tiff.ome_metadata)["OME"]["Image"]["Pixels"]
    ome = ome and {key: value for key, value in ome.items() if key not in ("Type", "BigEndian", "SignificantBits")}
    resolution = [tiff.pages[0].tags[tag].value for tag in ("XResolution", "YResolution", "ResolutionUnit")]
    return tiff.series[0].axes, tiff.imagej_metadata, ome, resolution


def judge(folder):
    originals = [path for path in folder.iterdir() if path.suffix in (".tif", ".npy")]
    for path in originals:
        for suffix in ".answer", ".floats":
            with tifffile.TiffFile(f"{path}{suffix}") as answer:
                if path.suffix == ".npy":
                    expected = np.load(path)
                    axes = path.name.split("-")[0].upper().replace("XC", "XS")
                    assert answer.series[0].axes == axes, (path, answer.series[0].axes)
                else:
                    with tifffile.TiffFile(path) as original:
                        expected = original.asarray()
                        assert facts(answer) == facts(original), (path, facts(answer), facts(original))
                assert np.array_equal(answer.asarray(), expected), (path, suffix)
                assert suffix == ".answer" or answer.series[0].dtype == "f4", path
    print(len(originals), "judged")


{"make": make, "judge": judge}[sys.argv[1]](Path(sys.argv[2]))
