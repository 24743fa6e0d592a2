"""Times the search for a kernel, and holds the memory of sharpening against what admission reserves for it."""
import io

import numpy as np

from cases import encoded, load, saved, table, tiled
from service import Service, in_process, npy
from sharpening import disk, photographed
from timings import TARGETS, in_turns, milliseconds, verdict

SLOWER = "times the time"


def blurred(scene, rows, columns, kernel):
    return photographed(tiled(scene, rows + kernel.shape[0] - 1, columns + kernel.shape[1] - 1), kernel).data


def search(service, file):
    """A call that finds the file's kernel, and that kernel."""
    call = service.form({"data": file}, {"blur": "auto", "output": "kernel", "format": "npy"})
    kernel = np.load(io.BytesIO(call()))
    if kernel.size == 1:
        raise RuntimeError("no blur was found, so a whole search was not timed")
    return call, kernel


def beside(service, file, rounds, **options):
    """The seconds of the search, and of a request that is given the kernel which was found."""
    call, kernel = search(service, file)
    return in_turns([call, service.form({"data": file, "kernel": npy(kernel)}, options)], rounds)


def times(args):
    shake = np.load(args.field / "levin/kernel2.npy")
    boat, window = load(args.data / "boat.png"), load(args.data / "window.png")
    with Service(args.java[0]) as service:
        small = {
            f"512×512, {label}": beside(service, encoded(blurred(scene, 512, 512, shake), "PNG"), 4)
            for label, scene in [("gray", boat), ("colour", window)]
        }
        files = [encoded(blurred(window, *size, shake), "JPEG", quality=95) for size in [(866, 1155), (3000, 4000)]]
        calls = [search(service, file)[0] for file in files]
        calls += [service.form({"data": file, "kernel": npy(shake)}, {"output": "kernel"}) for file in files]
        one, twelve, one_read, twelve_read = in_turns(calls, 6)
    rows = [(name, *map(milliseconds, seconds), "") for name, seconds in small.items()]
    rows.append(("1-megapixel colour JPEG", milliseconds(one), "", milliseconds(one_read)))
    rows.append(("12-megapixel colour JPEG", milliseconds(twelve), "", milliseconds(twelve_read)))
    table("Finding a blur", ["Picture", "Finding, ms", "Deblurring, ms", "Reading, ms"], rows)
    targets = [
        verdict(f"Finding, {name}", "Deblurring", find / undo, SLOWER, 3) for name, (find, undo) in small.items()
    ]
    growth = (twelve - twelve_read) / (one - one_read)
    targets.append(verdict("Finding less reading, 12 megapixels", "1 megapixel", growth, SLOWER, 1.5))
    table("Targets of finding a blur", TARGETS, targets)


def estimates(args):
    boat, window = load(args.data / "boat.png"), load(args.data / "window.png")
    defocus = disk(4)
    deblurring = {"`blur=auto`": "blur=auto", "The kernel given": "disk=4"}
    twice = {"`scale=2`": "scale=2"}
    pictures = [
        ("Gray PNG, 512×512", encoded(blurred(boat, 512, 512, defocus), "PNG"), deblurring),
        ("Colour PNG, 512×512", encoded(blurred(window, 512, 512, defocus), "PNG"), deblurring),
        ("Colour JPEG, 1280×1280", encoded(blurred(window, 1280, 1280, defocus), "JPEG", quality=90), deblurring),
        ("Sharp gray PNG, 256×256", encoded(boat[:256, :256], "PNG"), {**twice, "`scale=4`": "scale=4"}),
        ("Sharp colour PNG, 512×512", encoded(window, "PNG"), twice),
    ]
    with saved([file for _, file, _ in pictures]) as paths:
        cases = {
            (name, label): f"{path}?{option}"
            for (name, _, options), path in zip(pictures, paths)
            for label, option in options.items()
        }
        lines = in_process(args.java[0], "MemoryBenchmark", *cases.values()).splitlines()
    for (name, label), line in zip(cases, lines):
        _, peak, estimate, *repaired = line.split()
        if label == "`blur=auto`" and "blur" not in repaired:
            raise RuntimeError(f"{name}: no blur was undone, so its memory was not measured")
        covered = "yes" if int(peak) <= int(estimate) else "**no**"
        yield name, label, *(f"{int(size) / 2**20:.0f}" for size in (peak, estimate)), covered


def report(args):
    times(args)
    table("Memory of sharpening", ["File", "Option", "Peak MB", "Admitted MB", "Covered"], estimates(args))
