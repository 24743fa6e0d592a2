"""Recordings."""

import struct
import subprocess
from pathlib import Path

import numpy as np
from material import RANDOM, named, numbers
from scipy.io import wavfile


def music(length: int, channels: int, bits: int = 16) -> np.ndarray:
    """Tones that the channels share, some noise of their own and a silence, as whole steps of ±1."""
    time = np.arange(length)[:, None]
    tones = 0.4 * np.sin(time / 9 + np.arange(channels) / 8) + 0.3 * np.sin(time / 2.3) * np.sin(time / 200)
    values = (tones + RANDOM.normal(0, 0.002, tones.shape)) * (time % 1200 < 900)
    return np.rint(values * 2 ** (bits - 1)) / 2 ** (bits - 1)


def run(command: str, data: bytes) -> bytes:
    return subprocess.run(command.split(), input=data, capture_output=True, check=True).stdout


def sox(source: np.ndarray, output: str, rate: int = 22050) -> bytes:
    return run(f"sox -D -t f64 -r {rate} -c {source.shape[1]} - {output}", source.tobytes())


def chunk(name: bytes, content: bytes, order: str = "<") -> bytes:
    return struct.pack(order + "4sI", name, len(content)) + content + bytes(len(content) % 2)


def with_chunks(path: str, before: bytes, after: bytes, order: str) -> None:
    whole = Path(path).read_bytes()
    Path(path).write_bytes(chunk(whole[:4], whole[8:12] + before + whole[12:] + after, order))


def wavs() -> None:
    for kind in "u1 i2 i4 f4 f8".split():
        wavfile.write(named(f"{kind}.wav"), 22050, numbers(kind, (101, 6 if kind == "f4" else 1)))
    pcm = numbers("i2", (100, 2))

    def wav(name: str, coding: int, bits: int, data: bytes, length: int, truth: np.ndarray) -> None:
        header = struct.pack("<4sIHHIIHH", b"fmt ", 16, coding, 2, 8000, 2000 * bits, bits // 4, bits)
        body = b"WAVEJUNK\3\0\0\0abc\0" + header + b"data" + struct.pack("<I", length) + data
        Path(named(name, truth)).write_bytes(b"RIFF" + struct.pack("<I", len(body)) + body)

    wav("piped.wav", 1, 16, pcm.tobytes(), 0xFFFFFFFF, pcm / 32768)
    wav("tagged.wav", 1, 16, pcm.tobytes() + b"LIST\4\0\0\0INFO", 400, pcm / 32768)
    # The quietest and loudest codes of each sign, and their values in G.711.
    wav("a-law.wav", 6, 8, bytes([0xD5, 0x55, 0xAA, 0x2A]), 4, np.array([[8, -8], [32256, -32256]]) / 32768)
    wav("mu-law.wav", 7, 8, bytes([0xFE, 0x7E, 0x80, 0x00]), 4, np.array([[8, -8], [32124, -32124]]) / 32768)
    wav("refused-adpcm.wav", 2, 4, bytes(40), 40, pcm)


def wavs_of_tools() -> None:
    for bits, channels in (16, 1), (24, 1), (24, 2), (32, 3):
        source = music(500, channels, bits)
        Path(named(f"piped-{bits}-{channels}.wav", source)).write_bytes(sox(source, f"-b {bits} -e signed -t wav -"))
    sox(music(301, 1), "-b 24 -t wavpcm " + named("broadcast.wav"))
    markers = chunk(b"cue ", struct.pack("<III4sIII", 1, 1, 40, b"data", 0, 0, 40)) + chunk(b"smpl", bytes(36))
    before = chunk(b"bext", b"Take 3".ljust(603, b"\0")) + chunk(b"PEAK", bytes(16))
    with_chunks(named("broadcast.wav"), before, markers + chunk(b"iXML", b"<BWFXML/>"), "<")


def aiffs() -> None:
    for bits in 8, 16, 24, 32:
        source = music(301, 1 + bits // 16, bits)
        sox(source, f"-b {bits} -e signed " + named(f"pcm{bits}.aiff", source))
    source = music(400, 2)
    for bits in 32, 64:
        sox(source, f"-b {bits} -e float " + named(f"float{bits}.aifc", source))
    Path(named("piped.aiff", source)).write_bytes(sox(source, "-b 16 -e signed -t aiff -"))
    sox(source, "-b 16 -e signed " + named("marked.aiff", source))
    with_chunks(named("marked.aiff"), chunk(b"NAME", b"Bells", ">"), chunk(b"MARK", b"\0\1\0\1\0\0\0\7\1a", ">"), ">")
    little = (source * 32768).astype("<i2").tobytes()
    for name, kind in ("swapped.aifc", b"sowt"), ("refused-adpcm.aifc", b"ima4"):
        common = chunk(b"COMM", struct.pack(">hIhHQ4sH", 2, 400, 16, 16397, 22050 << 49, kind, 0), ">")
        samples = chunk(b"SSND", struct.pack(">II", 4, 0) + bytes(4) + little, ">")
        Path(named(name, source)).write_bytes(chunk(b"FORM", b"AIFC" + common + samples, ">"))


def flac(name: str, source: np.ndarray, bits: int, options: str = "", rate: int = 44100) -> bytes:
    whole = (source * 2 ** (bits - 1)).astype("<i4").view("u1").reshape(-1, 4)[:, : bits // 8]
    raw = f"--force-raw-format --endian=little --sign=signed --channels={source.shape[1]} --bps={bits}"
    command = f"flac -f --no-padding --lax {raw} --sample-rate={rate} {options} -"
    path = named(name, source)
    piped = run(command + ("" if "--stdout" in options else f" -o {path}"), whole.tobytes())
    if piped:
        Path(path).write_bytes(piped)
    return Path(path).read_bytes()


def flacs() -> None:
    for bits in 8, 16, 24, 32:
        flac(f"pcm{bits}.flac", music(1500, 2, bits), bits, "-8 -b 256", rate=11025 * bits // 8)
        noise = np.floor(RANDOM.uniform(-1, 1, (300, 2)) * 2 ** (bits - 1)) / 2 ** (bits - 1)
        flac(f"noise{bits}.flac", noise, bits)
    flac("fixed.flac", music(4097, 1), 16, "-0")
    flac("one-sample.flac", np.array([[0.5]]), 16)
    flac("high-order.flac", music(2000, 1), 16, "-l 32 -e -r 8", rate=700_001)
    flac("surround.flac", music(700, 6), 16, rate=96000)
    flac("wasted-bits.flac", music(1000, 2, 12), 24)
    flac("many-frames.flac", music(4096 * 130, 1, 8), 8, "-0")
    for name, pair in {"left": [1, 0.9], "right": [0.9, 1]}.items():
        flac(f"{name}-and-side.flac", np.rint(music(1000, 1) * 32768 * pair) / 32768, 16, "-8")
    flac("piped.flac", music(3000, 2), 16, "-b 576 --stdout")
    tagged = flac("tagged.flac", source := music(500, 1), 16, "-T TITLE=Bells -S 4x")
    Path(named("id3.flac", source)).write_bytes(b"ID3\3\0\0\0\0\1\0" + bytes(128) + tagged + b"TAG".ljust(128))


def mp3s() -> None:
    def lame(name: str, rate: int, channels: int, options: str) -> bytes:
        hiss = RANDOM.normal(0, 0.03, (5000, channels)) * np.where(np.arange(5000)[:, None] % 2500 < 30, 4, 1)
        wav = sox(0.7 * music(5000, channels) + hiss, "-b 16 -e signed -t wav -", rate)
        run(f"lame --resample {rate / 1000} {options} - {named(name)}", wav)
        return Path(named(name)).read_bytes()

    for rate in 8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000:
        lame(f"mono{rate}.mp3", rate, 1, "-b 64")
        lame(f"joint{rate}.mp3", rate, 2, "-V 4")
    lame("tagged.mp3", 44100, 2, "-m s -b 192 --add-id3v2 --tt Bells")
    lame("checksums.mp3", 44100, 2, "-p")
    lame("piped.mp3", 44100, 2, "-t")
