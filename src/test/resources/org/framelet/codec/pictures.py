"""Pictures of every format but TIFF."""

import struct
import subprocess
from pathlib import Path

import cv2
import numpy as np
from material import BITS, GRAY, RANDOM, RGB, RGBA, WIDE, by_gdal, magick, named
from PIL import Image, ImageCms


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

    def saved(name: str, **options: object) -> tuple[bytes, np.ndarray]:
        Image.fromarray(RGB).save(named(name), **options)
        return Path(named(name)).read_bytes(), np.array(Image.open(named(name)))

    whole, seen = saved("full-colour.jpg", subsampling=0)
    scan = whole.index(b"\xff\xda")
    Path(named("zeros-in-scan.jpg", seen)).write_bytes(whole[: scan + 11] + bytes(3) + whole[scan + 14 :])
    Path(named("no-huffman-tables.jpg", seen)).write_bytes(whole[: whole.index(b"\xff\xc4")] + whole[scan:])
    Path(named("no-end-marker.jpg", seen)).write_bytes(whole[:-2])
    for name, ids in {"from-zero": b"\0\1\2", "lettered": b"YCc", "rgb": b"RGB"}.items():
        bare = bytearray(whole)
        frame = whole.index(b"\xff\xc0")
        bare[frame + 10 : frame + 17 : 3] = bare[scan + 5 : scan + 10 : 2] = ids
        Path(named(f"ids-{name}.jpg")).write_bytes(bare[:2] + bare[20:])
    saved("two-views.jpg", format="MPO", save_all=True, append_images=[Image.fromarray(RGB[::-1])])


def animations() -> None:
    Image.fromarray(RGB).save(named("animated.png", RGB), save_all=True, append_images=[Image.fromarray(RGB[::-1])])
    for rows in 1, 2, 3, 4, 5, 8, 9, 17:
        path = Path(named(f"interlaced{rows}.gif", GRAY[:rows, :9]))
        Image.fromarray(GRAY[np.r_[0:rows:8, 4:rows:8, 2:rows:4, 1:rows:2], :9]).save(path, interlace=False)
        frame = struct.pack("<cIHH", b",", 0, 9, rows)
        path.write_bytes(path.read_bytes().replace(frame + b"\0", frame + b"\x40"))
        assert np.array_equal(Image.open(path).convert("L"), GRAY[:rows, :9])
    Path(named("piped-frames.pgm", GRAY)).write_bytes(2 * (b"P5 53 37 255\n" + GRAY.tobytes()))
