"""Quality and time on recordings, beside sox and FFmpeg."""
import tempfile
from pathlib import Path

import recordings
from cases import pairs, table
from peers import timed
from recordings import Recording, read, wav
from scores import means, ratio, sdr, si_sdr
from sound_peers import adeclick, adeclip, afftdn, aligned, noisered


def by_si_sdr(result, recording):
    return si_sdr(result, recording.truth)


def by_sdr(result, recording):
    return sdr(result, recording.truth)


def by_clipped_samples(result, recording):
    cut = recording.data != recording.truth
    return ratio(recording.truth[cut], (result - recording.truth)[cut])


def soonest(work):
    """The least seconds of three runs, or of one that is long."""
    first = timed(work, 1)[0]
    return first if first > 5 else min(first, *(timed(work, 1)[0] for _ in range(2)))


def theirs(peer, recording, score):
    """The score and the seconds of the setting that does best on this recording."""
    with tempfile.TemporaryDirectory() as folder:
        trials = [(*timed(call, 1), call) for call in peer(recording, Path(folder))]
        rated = [(score(aligned(result, recording.data), recording), seconds, call) for seconds, result, call in trials]
        best, seconds, call = max(rated, key=lambda trial: trial[0])
        return best, seconds if seconds > 5 else soonest(call)


def ours(service, recording, score):
    file = wav(recording.data, recording.rate)
    return score(service.samples(file), recording), soonest(service.form({"data": file}, {}))


def compare(service, title, sets, score, rivals):
    """Prints the mean scores of each set, and the times for all of its files."""

    def row(label, files):
        results = [[theirs(peer, file, score) for file in files] for peer in rivals]
        results.append([ours(service, file, score) for file in files])
        length = sum(file.seconds() for file in files)
        (before,) = means([score(file.data, file)] for file in files)
        seconds = (sum(time for _, time in result) for result in results)
        return label, f"{length:.0f}", before, *(means(result)[0] for result in results), *seconds

    names = [*(f"`{peer.__name__}`" for peer in rivals), "Framelet"]
    header = ["Recordings", "Length, s", "Input", *names, *(f"{name}, s" for name in names)]
    table(title, header, (row(label, files) for label, files in sets.items()))


def report(service, args):
    def speech(pattern):
        return [Recording(read(truth)[0], *read(noisy)) for noisy, truth in pairs(args.field / "speech", pattern)]

    def music(damage, amount):
        return [damage(*piece, amount) for piece in recordings.music(args.field)]

    noisy = {
        "Speech in real noise": speech("vb*"),
        "Speech in changing noise": speech("dns*"),
        "Music with added hiss": music(recordings.hissing, 15),
    }
    compare(service, "Noise in sound", noisy, by_si_sdr, [noisered, afftdn])
    # The time of adeclip grows steeply with the clipped share, to minutes for a whole piece.
    excerpts = [(samples[rate:][:rate], rate) for samples, rate in recordings.music(args.field)]
    clipped = {
        f"Music clipped to an SDR of {level} dB": [recordings.clipped(*excerpt, level) for excerpt in excerpts]
        for level in (5, 15)
    }
    compare(service, "Clipping", clipped, by_clipped_samples, [adeclip])
    clicking = {f"Music with {count} clicks a second": music(recordings.clicking, count) for count in (2, 20)}
    compare(service, "Clicks", clicking, by_sdr, [adeclick])
