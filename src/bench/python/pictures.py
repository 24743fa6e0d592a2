"""Quality on photographs and micrographs with real noise and compression."""
import io

import numpy as np

import peers
from cases import Case, encoded, load, pairs, table
from scores import matched, matched_psnr, means, psnr

NOISY = [
    ("CC", "cc15", psnr, "Neat Image 35.10, CBM3D 35.21, MCWNNM 37.45"),
    ("PolyU", "polyu", psnr, ""),
    ("FMD", "fmd", psnr, "Noise2Noise 32.98"),
    ("W2S", "w2s", matched_psnr, "Stabilised BM3D 31.36"),
]
CLASSIC = "barbara-classic", "lena", "boat"
COMPRESSED = [
    ("Barbara, Lena, Boat", CLASSIC, 10, "SA-DCT 1.06, AR-CNN 1.21, DnCNN 1.58, FBCNN 2.30"),
    ("Window, in colour", ["window"], 30, ""),
    ("Window, Cameraman", ["window", "cameraman"], 90, ""),
]


def compare(service, file, truth, score):
    """The scores of the input, of NL-means at the best of three multiples of the true error, and of Framelet."""
    data = load(io.BytesIO(file))
    sigma = np.std(data - matched(truth, data))
    rival = max(score(peers.nl_means(Case(truth, data, factor * sigma)), truth) for factor in (0.7, 1.1, 1.7))
    ours = (score(service.samples(file, **options), truth) for options in ({"quality": "fast"}, {}))
    return score(data, truth), rival, *ours


def noise(service, field):
    for label, folder, score, published in NOISY:
        rows = [compare(service, noisy.read_bytes(), load(truth), score) for noisy, truth in pairs(field / folder)]
        yield label, len(rows), *means(rows), published


def compression(service, data):
    for label, names, quality, published in COMPRESSED:
        truths = (load(data / f"{name}.png") for name in names)
        before, *after = means(compare(service, encoded(x, "JPEG", quality=quality), x, psnr) for x in truths)
        yield label, quality, before, *(score - before for score in after), published


def report(service, args):
    columns = ["Input", "Tuned NL-means", "`fast`", "No options", "Published"]
    table("Noise in photographs and micrographs", ["Set", "Files", *columns], noise(service, args.field))
    table("JPEG", ["Pictures", "Quality", *columns], compression(service, args.data))
