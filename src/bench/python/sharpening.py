"""Quality of deblurring with and without the kernel, and of enlargement."""
import io

import numpy as np
from PIL import Image
from scipy import signal
from skimage import restoration

import peers
from cases import Case, encoded, load, table
from scores import means, psnr, shifted_psnr

NOISE = 1.5
# The peers take the picture to be periodic or dark beyond its edges, so they get a mirrored rim.
RIM = 32
LUCY_ITERATIONS = 10, 20, 40, 80
WIENER_WEIGHTS = 0.003, 0.01, 0.03, 0.1
PICTURES = "window", "boat", "lena", "cameraman"


def disk(radius):
    """Each weight is the share of its pixel that the disk covers."""
    side, fine = 2 * radius + 1, 16
    places = (np.arange(side * fine) + 0.5) / fine - side / 2
    covered = np.add.outer(places**2, places**2) <= radius**2
    return covered.reshape(side, fine, side, fine).sum((1, 3)) / covered.sum()


def gaussian(sigma):
    line = signal.windows.gaussian(6 * sigma + 1, sigma)
    return np.outer(line, line) / line.sum() ** 2


def photographed(scene, kernel):
    """A noisy crop of the blurred scene, in gray or colour."""
    weights = kernel.reshape(kernel.shape + (1,) * (scene.ndim - 2))
    data = signal.fftconvolve(scene, weights, "valid", axes=(0, 1))
    inner = tuple(slice(size // 2, size // 2 + length) for size, length in zip(kernel.shape, data.shape))
    return Case(scene[inner], np.random.default_rng(0).normal(data, NOISE), NOISE, kernel)


def by_peer(deconvolve, case, **settings):
    padded = np.pad(case.data / 255, RIM, "symmetric")
    return 255 * deconvolve(padded, case.kernel, clip=False, **settings)[RIM:-RIM, RIM:-RIM]


def unsupervised_wiener(*arguments, **settings):
    return restoration.unsupervised_wiener(*arguments, random_state=0, **settings)[0]


def shake(service, folder):
    def one(path):
        picture, kernel = path.name.split("-")[0].split("_")
        case = Case(load(folder / f"{picture}-truth.png"), load(path), kernel=np.load(folder / f"{kernel}.npy"))
        columns = [
            [case.data],
            [by_peer(restoration.richardson_lucy, case, num_iter=count) for count in LUCY_ITERATIONS],
            [by_peer(unsupervised_wiener, case)],
            [peers.wiener(case, weight) for weight in WIENER_WEIGHTS],
            [service.samples(path.read_bytes(), case.kernel)],
            [service.samples(path.read_bytes(), blur="auto")],
        ]
        return [max(shifted_psnr(result, case.truth) for result in results) for results in columns]

    rows = np.array([one(path) for path in sorted(folder.glob("*-blurred.png"))])
    yield f"Mean of {len(rows)} files", *means(rows), "SelfDeblur 33.07"
    yield "The lowest", *rows.min(0), ""


def blind(service, args):
    blurs = {"Shake": np.load(args.field / "levin/kernel2.npy"), "Defocus": disk(4), "Softness": gaussian(2)}
    for label, kernel in blurs.items():
        for name in PICTURES:
            case = photographed(load(args.data / f"{name}.png"), kernel)
            file = encoded(case.data, "PNG")
            pictures = load(io.BytesIO(file)), service.samples(file, kernel), service.samples(file, blur="auto")
            truth, *grays = (np.atleast_3d(picture).mean(2) for picture in (case.truth, *pictures))
            before, *after = (shifted_psnr(gray, truth) for gray in grays)
            yield label, name, before, *(score - before for score in after)


def enlargement(service, folder):
    def one(path):
        truth = load(path.with_name(path.name.replace("-small", "-truth")))
        bicubic = np.asarray(Image.open(path).convert("F").resize(truth.shape[::-1], Image.Resampling.BICUBIC))
        inner = np.s_[2:-2, 2:-2]
        return [psnr(result[inner], truth[inner]) for result in (bicubic, service.samples(path.read_bytes(), scale=2))]

    rows = [one(path) for path in sorted(folder.glob("*-small.png"))]
    yield "Set5", len(rows), *means(rows), "SelfExSR 36.49, SRCNN 36.66"


def report(service, args):
    rivals = ["Tuned Richardson-Lucy", "Unsupervised Wiener", "Tuned Wiener"]
    ours = ["With `kernel`", "`blur=auto`"]
    table("Camera shake", ["Levin", "Input", *rivals, *ours, "Published, blind"], shake(service, args.field / "levin"))
    table("Finding a simulated blur", ["Blur", "Picture", "Input", *ours], blind(service, args))
    header = ["Set", "Files", "Bicubic", "`scale=2`", "Published"]
    table("Enlargement", header, enlargement(service, args.field / "set5"))
