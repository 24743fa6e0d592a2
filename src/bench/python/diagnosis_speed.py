"""Times the diagnosis of pictures against their `fast` restoration."""
from cases import degraded, encoded, load, pairs, saved, table, tiled
from service import Service, in_process, npy
from timings import TARGETS, in_turns, milliseconds, numbers, verdict

SMALL, LARGE = "Camera noise, colour PNG", "The same as a 12-megapixel JPEG"


def files(args):
    photograph = load(pairs(args.field / "cc15")[-1][0])
    return {
        "White noise, gray NPY": npy(degraded(load(args.data / "barbara.png"), 25).parts()["data"]),
        "JPEG at quality 30, colour": encoded(load(args.data / "window.png"), "JPEG", quality=30),
        SMALL: encoded(photograph, "PNG"),
        LARGE: encoded(tiled(photograph, 3000, 4000), "JPEG", quality=95),
    }


def report(args):
    pictures = files(args)
    with Service(args.java[0]) as service:
        *small, large = (service.form({"data": file}, {"quality": "fast"}) for file in pictures.values())
        requests = dict(zip(pictures, in_turns(small, 20) + in_turns([large], 2)))
    with saved(pictures.values()) as paths:
        measured = numbers(in_process(args.java[0], "DiagnosisBenchmark", *paths))
    diagnoses = {name: measured[path][0] for name, path in zip(pictures, paths)}
    rows = [(name, milliseconds(diagnoses[name]), milliseconds(requests[name])) for name in pictures]
    table("Diagnosis", ["Picture", "Diagnosis, ms", "`fast` request, ms"], rows)
    slower = "times the time"
    targets = [verdict(name, "`fast` request", diagnoses[name] / requests[name], slower, 0.2) for name in pictures]
    targets.append(verdict("12 megapixels, 46 times the pixels", SMALL, diagnoses[LARGE] / diagnoses[SMALL], slower, 4))
    table("Targets of the diagnosis", TARGETS, targets)
