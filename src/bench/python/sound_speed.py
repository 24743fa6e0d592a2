"""Times the repair of 16-bit stereo at 44.1 kHz against its length."""
import json

import numpy as np

import recordings
from cases import table
from service import Service
from timings import TARGETS, in_turns, verdict

# The damage, its level, the finding that it must cause, the seconds of sound, the rounds, and the target speed.
WORKS = {
    "Denoise": (recordings.hissing, 15, "noise", 13, 8, 30),
    "Declip": (recordings.clipped, 10, "clipping", 4, 2, 1),
}


def request(service, recording, kind):
    parts = {"data": recordings.wav(recording.data, recording.rate, "i2")}
    findings = json.loads(service.form(parts, {}, "/v1/inspect")())["findings"]
    if not any(finding["kind"] == kind and finding["wouldRepair"] for finding in findings):
        raise RuntimeError(f"{kind} would not be repaired, so the time would mean nothing")
    return service.form(parts, {})


def targets(service, field):
    for name, (damage, level, kind, length, rounds, bound) in WORKS.items():
        truth, rate = recordings.stereo(field, length)
        calls = [request(service, damage(np.tile(truth, (times, 1)), rate, level), kind) for times in (1, 10)]
        short, long = in_turns(calls, rounds)
        yield verdict(f"{name} {length} s", "Real time", length / short, "times faster", bound)
        yield verdict(f"{name} {10 * length} s", "Real time", 10 * length / long, "times faster", bound)
        yield verdict("The same", f"{length} s", long / short, "times the time", 15)


def report(args):
    with Service(args.java[0]) as service:
        table("Sound", TARGETS, targets(service, args.field))
