"""How times and targets are read and printed."""
from peers import timed

TARGETS = ["Work", "Against", "Target", "Ratio", "Met"]


def milliseconds(seconds):
    return f"{1000 * seconds:.3g}" if seconds < 0.1 else f"{1000 * seconds:.0f}"


def numbers(text):
    return {name: [float(value) for value in values] for name, *values in map(str.split, text.splitlines())}


def verdict(work, against, ratio, relation, bound, also=True):
    held = also and (ratio >= bound if relation == "times faster" else ratio <= bound)
    target = f"{bound} {relation}" if relation == "times faster" else f"at most {bound} {relation}"
    return work, against, target, float(ratio), "yes" if held else "**no**"


def in_turns(calls, rounds):
    """The least seconds of each call. They take turns, so that all meet the same state of the machine."""
    turns = [[timed(call, 1)[0] for call in calls] for _ in range(rounds)]
    return [min(seconds) for seconds in zip(*turns)]
