"""Times the solvers and the transforms beside their peers, in one run."""
import io
import json

import numpy as np
from PIL import Image

import peers
from cases import degraded, load, papers_blur, table
from peers import timed
from service import Service, in_process, version
from timings import TARGETS, milliseconds, numbers, verdict

PACKETS = {"frame": {"family": "packets", "order": 6, "variant": "directional", "basis": "level"}, "levels": 3}
SPLINES = {"frame": "T100.0", "levels": 2}
FAST = {"quality": "fast"}


def literal(lam, mu, cg):
    return {"sbi": {"lambda": lam, "mu": mu, "iterations": 50, "cgIterations": cg}, "noiseSigma": 0}


def requests(data):
    """For each name, the case, its options, and the memory benchmark's argument."""
    barbara, classic = load(data / "barbara.png"), load(data / "barbara-classic.png")
    noisy, lossy, example = degraded(barbara, 25), degraded(barbara, 0, 0.5), degraded(classic, 0, 0.5, papers_blur())
    clean = {"noiseSigma": 0}
    return {
        "Denoise, fast": (noisy, FAST, "512,512,1,fast,0,1"),
        "Denoise": (noisy, {}, "512,512,1,balanced,0,1"),
        "Denoise, best": (noisy, {"quality": "best"}, "512,512,1,best,0,1"),
        "Inpaint 50%, fast": (lossy, {**FAST, **clean}, "512,512,1,fast,0.5,1"),
        "Inpaint 50%": (lossy, clean, "512,512,1,balanced,0.5,1"),
        "Inpaint 50%, best": (lossy, {"quality": "best", **clean}, "512,512,1,best,0.5,1"),
        "Example I, fast": (example, {**FAST, **clean}, "512,512,1,fast,0.5,5"),
        "Example I": (example, clean, "512,512,1,balanced,0.5,5"),
        "Example I, best": (example, {"quality": "best", **clean}, "512,512,1,best,0.5,5"),
        "Denoise 509×509": (degraded(barbara[:509, :509], 25), {}, "509,509,1,balanced,0,1"),
        "Denoise 481×321": (degraded(barbara[:321, :481], 25), {}, "321,481,1,balanced,0,1"),
        "Denoise 2048×2048": (degraded(np.tile(barbara, (4, 4)), 25), {}, "2048,2048,1,balanced,0,1"),
    }


def measure(service, case, options):
    """The median seconds of a warm request, and its PSNR."""
    send = service.prepare(case, **options)
    seconds, answer = timed(send, 9 if peers.least(send) < 1.5 else 3)
    return seconds, case.psnr(np.load(io.BytesIO(answer)))


def speedup(service, single, case):
    """Of two threads over one. The services take turns, so that both meet the same state of the machine."""
    turns = [[timed(each.prepare(case), 1)[0] for each in (single, service)] for _ in range(21)]
    return np.median([one / two for one, two in turns])


def solvers(service, case):
    """The literal solver with each paper's settings, and the second split run until it matches that on splines."""
    packets, _ = timed(lambda: service.restore(case, **PACKETS, **literal(0.0015, 0.00014, 150)), 1)
    splines, result = timed(lambda: service.restore(case, **SPLINES, **literal(0.001, 0.005, 100)), 1)
    for iterations in range(1, 200):
        options = {**SPLINES, "sbi": {"lambda": 0.001, "iterations": iterations}}
        if case.psnr(service.restore(case, **options)) >= case.psnr(result):
            return packets, splines, case.psnr(result), measure(service, case, options)[0]
    raise RuntimeError("the second split never reached the literal solver's PSNR")


def formats(service, case):
    """What users feel besides the kernel. The first row must be the service's first request."""
    png = io.BytesIO()
    Image.fromarray(case.data.clip(0, 255).round().astype("u1")).save(png, "PNG")
    text = json.dumps({"data": case.data.round(3).tolist(), **FAST}).encode()
    rows = [("Start until ready", service.start_seconds)]
    rows.append(("The first request, a PNG", timed(service.form({"data": png.getvalue()}, FAST), 1)[0]))
    rows.append(("A PNG, warm", timed(service.form({"data": png.getvalue()}, FAST), 41)[0]))
    rows.append(
        ("JSON arrays, warm", timed(lambda: service.request("POST", "/v1/restore", text, "application/json"), 21)[0])
    )
    return [(name, milliseconds(seconds)) for name, seconds in rows]


def targets(ours, scaling, theirs, sbi, kernels, memory):
    time = {name: seconds for name, (seconds, _) in ours.items()}
    faster, slower = "times faster", "times the time"

    def beats(name, peer):
        return ours[name][1] > theirs[peer][1]

    yield verdict(
        "Denoise, `fast`",
        "NL-means, and a higher PSNR",
        theirs["NL-means"][0] / time["Denoise, fast"],
        faster,
        5,
        beats("Denoise, fast", "NL-means"),
    )
    yield verdict("Denoise", "NL-means", time["Denoise"] / theirs["NL-means"][0], slower, 1.6)
    yield verdict(
        "Inpaint 50%, `fast`",
        "FSR_FAST, and a higher PSNR",
        theirs["FSR_FAST"][0] / time["Inpaint 50%, fast"],
        faster,
        20,
        beats("Inpaint 50%, fast", "FSR_FAST"),
    )
    yield verdict(
        "Example I, `fast`",
        "Literal SBI, and 32.1 dB",
        sbi[0] / time["Example I, fast"],
        faster,
        12,
        ours["Example I, fast"][1] >= 32.1,
    )
    yield verdict(f"Second-split SBI to {sbi[2]:.2f} dB", "Literal SBI, which ends there", sbi[1] / sbi[3], faster, 10)
    for precision in "float", "double":
        yield verdict(
            f"Real packets, {precision}",
            "PyWavelets",
            kernels[f"pywt-{precision}"] / kernels[f"REAL-{precision}"],
            faster,
            2,
        )
        yield verdict(
            f"Directional packets, {precision}",
            "One complex FFT",
            kernels[f"DIRECTIONAL-{precision}"] / kernels[f"complex-{precision}"],
            slower,
            8,
        )
    yield verdict("Real 2D float FFT", "FFTW", kernels["fft"] / kernels["fftw"], slower, 1.5)
    yield verdict("Denoise 2048×2048", "512×512", time["Denoise 2048×2048"] / time["Denoise"], slower, 24)
    yield verdict("The same", "512×512", memory["Denoise 2048×2048"][0] / memory["Denoise"][0], "times the memory", 16)
    yield verdict("Denoise, two threads", "One thread", scaling, faster, 1.7)
    for size, pixels in ("509×509", 509 * 509), ("481×321", 481 * 321):
        yield verdict(
            f"Denoise {size}",
            "512×512, per pixel",
            time[f"Denoise {size}"] / pixels / time["Denoise"] * 512**2,
            slower,
            1.4,
        )
    works = "Denoise", "Inpaint 50%", "Example I"
    yield verdict(
        "`balanced`, the worst of three",
        "`fast`",
        max(time[work] / time[work + ", fast"] for work in works),
        slower,
        10,
    )
    yield verdict(
        "`best`, the worst of three",
        "`balanced`",
        max(time[work + ", best"] / time[work] for work in works),
        slower,
        10,
    )


def kernel_rows(runs):
    names = {
        "fft": "Real 2D FFT, round trip, float",
        "fft-jtransforms": "The same on JTransforms' 1D plans",
        "fftw": "The same in FFTW",
        "complex-float": "Complex 2D FFT, one way, float",
        "complex-double": "The same in double, JTransforms",
        "REAL-float": "Real packets, level 3, round trip, float",
        "pywt-float": "The same in PyWavelets",
        "REAL-double": "Real packets, double",
        "pywt-double": "The same in PyWavelets",
        "DIRECTIONAL-float": "Directional packets, level 3, round trip, float",
        "DIRECTIONAL-double": "The same in double",
        "butterworth-FFT": "Butterworth frame of order 2 on 2^20 samples, round trip, by FFT",
        "butterworth-RECURSIVE": "The same by recursive filters",
    }
    return [(label, *(milliseconds(run[key]) if key in run else "" for run in runs)) for key, label in names.items()]


def report(args):
    java, work = args.java[0], requests(args.data)
    noisy, lossy = work["Denoise"][0], work["Inpaint 50%"][0]
    theirs = {}
    for name, peer, case in ("NL-means", peers.nl_means, noisy), ("FSR_FAST", peers.fsr, lossy):
        peak = peers.peak_bytes(lambda: peer(case))
        seconds, result = timed(lambda: peer(case), 3)
        theirs[name] = seconds, case.psnr(result), peak

    def summary(service):
        return {name: measure(service, *work[name][:2]) for name in work if "best" not in name and "×" not in name}

    with Service(java) as service:
        felt = formats(service, noisy)
        ours = {name: measure(service, case, options) for name, (case, options, _) in work.items()}
        sbi = solvers(service, work["Example I"][0])
        with Service(java, "--framelet.threads=1") as single:
            others = [summary(single)]
            scaling = speedup(service, single, noisy)
    for jvm in args.java[1:]:
        with Service(jvm) as service:
            others.append(summary(service))

    measured = numbers(in_process(java, "MemoryBenchmark", *(spec for _, _, spec in work.values())))
    memory = {name: measured[spec] for name, (_, _, spec) in work.items()}
    kernels = [
        {name: value for name, (value,) in numbers(in_process(jvm, "KernelBenchmark")).items()} for jvm in args.java
    ]
    kernels[0]["fftw"] = peers.least(peers.fftw_round_trip(512))
    for precision, dtype in ("float", "f4"), ("double", "f8"):
        image = noisy.data.astype(dtype)
        kernels[0][f"pywt-{precision}"] = peers.least(lambda: peers.packet_round_trip(image))

    jvms = [f"Java {version(jvm)}" for jvm in args.java]
    table("Targets", TARGETS, targets(ours, scaling, theirs, sbi, kernels[0], memory))
    rows = [
        (
            name,
            float(psnr),
            *(f"{size / 2**20:.0f}" for size in memory[name]),
            milliseconds(seconds),
            *(milliseconds(other[name][0]) if name in other else "" for other in others),
        )
        for name, (seconds, psnr) in ours.items()
    ]
    blank = [""] * (len(others) - 1)
    rows += [
        (name, float(psnr), f"{peak / 2**20:.0f}", "", "", milliseconds(seconds), *blank)
        for name, (seconds, psnr, peak) in theirs.items()
    ]
    table("Requests", ["Request", "PSNR", "Peak MB", "Admitted MB", f"{jvms[0]}, ms", "One thread", *jvms[1:]], rows)
    table("Transforms", ["In process, one thread", *(f"{jvm}, ms" for jvm in jvms)], kernel_rows(kernels))
    table("Around the computation", ["Denoise, `fast`", "ms"], felt)
    print("\n### Spectral reconstruction\n\n" + in_process(java, "SpectralBenchmark", heap="1g"))
