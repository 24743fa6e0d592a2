"""Quality on standard pictures and signals with simulated damage."""
import io

import cv2
import numpy as np
from scipy import ndimage
from scipy.io import wavfile
from skimage import data as photographs
from skimage import restoration

import peers
from cases import Case, degraded, encoded, load, papers_blur, table

QUALITIES = "fast", "balanced", "best"


def scores(service, case, **options):
    return [float(case.psnr(service.restore(case, quality=quality, **options))) for quality in QUALITIES]


def denoising(service, images):
    published = {("barbara", 40): 28.55, ("barbara", 60): 26.51}
    cases = [(name, 25) for name in ("barbara", "lena", "boat", "cameraman", "house", "window", "cat", "coins")]
    for name, sigma in [*cases, ("house", 10), ("barbara", 40), ("barbara", 60)]:
        case = degraded(images[name], sigma)
        methods = [
            service.restore(case, noiseSigma=sigma, **options) for options in ({"method": "bm3d"}, {"estimate": "mean"})
        ]
        rivals = [float(case.psnr(result)) for result in (peers.nl_means(case), *methods)]
        yield name, sigma, published.get((name, sigma), ""), *rivals, *scores(service, case)


def inpainting(service, images):
    for name, missing in ("barbara", 0.5), ("lena", 0.8), ("cameraman", 0.5), ("coins", 0.9):
        case = degraded(images[name], 0, missing)
        yield name, f"{missing:.0%}", float(case.psnr(peers.fsr(case))), *scores(service, case, noiseSigma=0)


def deblurring(service, images):
    diagonal = np.eye(9) / 9
    for name, kernel, sigma in ("barbara", None, 5), ("lena", None, 5), ("boat", diagonal, 2), ("coins", diagonal, 2):
        case = degraded(images[name], sigma, 0, papers_blur() if kernel is None else kernel, wraps=kernel is None)
        blur = "The papers', periodic" if kernel is None else "Diagonal motion over 9 pixels, cropped"
        yield name, blur, sigma, float(case.psnr(peers.tuned_wiener(case))), *scores(service, case)


def papers(service, images):
    def packets(order, levels, lam):
        frame = {"family": "packets", "order": order, "variant": "directional", "basis": "level"}
        return {"frame": frame, "levels": levels, "sbi": {"lambda": lam}}

    for label, name, sigma, missing, published, options in [
        (
            "Barbara, spline frame",
            "barbara-classic",
            0,
            0.5,
            30.50,
            {"frame": "T100.0", "levels": 2, "sbi": {"lambda": 0.001}},
        ),
        ("Example I, packets", "barbara-classic", 0, 0.5, 32.09, packets(6, 3, 0.0015)),
        ("Example II, packets", "barbara-classic", 10, 0.5, 24.31, packets(4, 4, 3)),
        ("Example III, packets", "barbara-classic", 0, 0.9, 25.24, packets(8, 4, 0.0025)),
        (
            "Fingerprint, spline frame",
            "fingerprint",
            20,
            0.5,
            23.80,
            {"frame": "T100.0", "levels": 6, "sbi": {"lambda": 2.3}},
        ),
    ]:
        case = degraded(images[name], sigma, missing, papers_blur())
        yield label, sigma, f"{missing:.0%}", published, float(case.psnr(service.restore(case, **options))), *scores(
            service, case, noiseSigma=sigma
        )


def compressed(image, quality):
    return load(io.BytesIO(encoded(image, "JPEG", quality=quality)))


def demosaiced(image):
    mosaic = image[..., 1].copy()
    mosaic[::2, ::2], mosaic[1::2, 1::2] = image[::2, ::2, 0], image[1::2, 1::2, 2]
    return cv2.cvtColor((64 * (mosaic + 200)).astype("u2"), cv2.COLOR_BayerBG2RGB) / 64 - 200


def camera_noise(service, images):
    random = np.random.default_rng(0)
    gray, colour = images["boat"], images["window"]
    white = random.normal(size=gray.shape)
    enlarged = ndimage.zoom(white[:256, :256], 2, order=1)
    for label, truth, data in [
        ("Boat, noise enlarged twice", gray, gray + 12 * enlarged / enlarged.std()),
        ("Boat, noise 12, then JPEG at 75", gray, compressed(gray + 12 * white, 75)),
        ("Barbara, the same", images["barbara"], compressed(images["barbara"] + 12 * white, 75)),
        ("Boat, photon noise of gain 4, read noise 2", gray, 4 * random.poisson(gray / 4) + 2 * white),
        (
            "Window, noise 15, then demosaiced",
            demosaiced(colour),
            demosaiced(colour + 15 * random.normal(size=colour.shape)),
        ),
        (
            "Window, photon noise of gain 2, then demosaiced",
            demosaiced(colour),
            demosaiced(2.0 * random.poisson(colour / 2)),
        ),
        ("Boat, none added", gray, gray),
    ]:
        case = Case(truth, data)
        choices = {"noise": "white"}, {"noiseSigma": float(np.std(data - truth))}, {}
        results = [data, *(service.restore(case, **options) for options in choices)]
        yield label, *("exact" if case.psnr(result) > 150 else float(case.psnr(result)) for result in results)


def signals(service, folder):
    for name, truth in ("ECG", np.loadtxt(folder / "ecg.csv")), (
        "Speech",
        wavfile.read(folder / "speech.wav")[1] / 32768,
    ):
        case = degraded(truth, truth.std() / np.sqrt(10))
        wavelets = restoration.cycle_spin(
            case.data / truth.std(),
            restoration.denoise_wavelet,
            15,
            func_kw={"wavelet": "sym8", "sigma": 0.1**0.5},
            num_workers=1,
        )
        results = [wavelets * truth.std(), *(service.restore(case, quality=quality) for quality in QUALITIES)]
        yield name, *(float(10 * np.log10(truth.var() / np.mean((result - truth) ** 2))) for result in results)


def report(service, args):
    images = {path.stem: load(path) for path in args.data.glob("*.png")}
    images.update(cat=photographs.chelsea().astype(float), coins=photographs.coins().astype(float))
    ours = [f"`{quality}`" for quality in QUALITIES]
    table(
        "White noise",
        ["Image", "σ", "Paper", "NL-means", "`bm3d`", "`estimate=mean`", *ours],
        denoising(service, images),
    )
    table(
        "Camera noise",
        ["Case", "Input", "`noise=white`", "White of the true σ", "No options"],
        camera_noise(service, images),
    )
    table("Lost pixels", ["Image", "Lost", "FSR_FAST", *ours], inpainting(service, images))
    table("Blur", ["Image", "Blur", "σ", "Tuned Wiener", *ours], deblurring(service, images))
    table("The papers' experiments", ["Experiment", "σ", "Lost", "Paper", "`sbi`", *ours], papers(service, images))
    table("Signals", ["SNR from 10 dB", "Cycle-spun wavelets", *ours], signals(service, args.data))
