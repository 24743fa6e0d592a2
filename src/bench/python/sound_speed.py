"""Times the repair of 16-bit stereo at 44.1 kHz against its length."""
import json

import recordings
from cases import table
from service import Service
from timings import TARGETS, in_turns, verdict

SHORT, LONG = 13, 130

# The damage, its level, the finding that it must cause, the rounds, and the target in multiples of real time.
WORKS = {
    "Denoise": (recordings.hissing, 15, "noise", 6, 30),
    "Declip": (recordings.clipped, 10, "clipping", 2, 1),
}


def request(service, recording, kind):
    parts = {"data": recordings.wav(recording.data, recording.rate, "i2")}
    findings = json.loads(service.form(parts, {}, "/v1/inspect")())["findings"]
    if not any(finding["kind"] == kind and finding["wouldRepair"] for finding in findings):
        raise RuntimeError(f"{kind} would not be repaired, so the time would mean nothing")
    return service.form(parts, {})


def targets(service, field):
    for name, (damage, level, kind, rounds, bound) in WORKS.items():
        calls = [request(service, damage(*recordings.stereo(field, length), level), kind) for length in (SHORT, LONG)]
        short, long = in_turns(calls, rounds)
        yield verdict(f"{name} {SHORT} s", "Real time", SHORT / short, "times faster", bound)
        yield verdict(f"{name} {LONG} s", "Real time", LONG / long, "times faster", bound)
        yield verdict("The same", f"{SHORT} s", long / short, "times the time", 15)


def report(args):
    with Service(args.java[0]) as service:
        table("Sound", TARGETS, targets(service, args.field))
