"""Starts the built service on loopback, and runs the in-process benchmarks."""
import argparse
import contextlib
import http.client
import io
import json
import os
import socket
import subprocess
import time
from pathlib import Path

import numpy as np

BOUNDARY = b"framelet-benchmark"


def arguments(description, groups):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--only", nargs="+", choices=groups, default=list(groups), help="the groups of tables to print")
    parser.add_argument("--field", type=Path, default=Path("../shared/field"), help="the folder of real files")
    parser.add_argument("--data", type=Path, default=Path("../shared/data"), help="the folder of test images")
    parser.add_argument("--java", nargs="+", default=["java"], help="the JVM to judge, then any to compare with it")
    return parser.parse_args()


def version(java):
    return subprocess.run([java, "--version"], capture_output=True, text=True, check=True).stdout.split()[1]


def in_process(java, benchmark, *args, heap="2g"):
    """What a class of src/bench/java prints. The heap is touched first, as that of a warm service has been."""
    path = "target/test-classes:target/unpacked/framelet.jar"
    memory = [f"-Xms{heap}", f"-Xmx{heap}", "-XX:+AlwaysPreTouch"]
    command = [java, *memory, "-cp", path, f"org.framelet.bench.{benchmark}", *args]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def npy(array):
    out = io.BytesIO()
    np.save(out, array)
    return out.getvalue()


def free_port():
    """Any, or the first from BENCH_PORT on."""
    first = int(os.environ.get("BENCH_PORT", 0))
    for port in range(first, first + 20):
        with socket.socket() as probe, contextlib.suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return probe.getsockname()[1]
    raise RuntimeError(f"no free port from {first} on")


class Service:
    """A plain `java -jar` with a 2 GB heap, ready on entry and stopped on exit."""

    def __init__(self, java, *settings):
        self.port = free_port()
        self.command = [java, "-Xmx2g", "-jar", "target/framelet.jar", f"--server.port={self.port}", *settings]

    def __enter__(self):
        start = time.perf_counter()
        self.process = subprocess.Popen(self.command, stdout=subprocess.DEVNULL)
        while time.perf_counter() - start < 120 and self.process.poll() is None:
            try:
                self.request("GET", "/actuator/health/readiness")
                self.start_seconds = time.perf_counter() - start
                return self
            except (OSError, RuntimeError):
                time.sleep(0.05)
        self.process.kill()
        raise RuntimeError("the service did not start")

    def __exit__(self, *error):
        self.process.terminate()
        self.process.wait()

    def request(self, method, route, body=None, content_type="text/plain", accept="*/*"):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=900)
        try:
            connection.request(method, route, body, {"Content-Type": content_type, "Accept": accept})
            reply = connection.getresponse()
            answer = reply.read()
        finally:
            connection.close()
        if reply.status != 200:
            raise RuntimeError(f"{reply.status} {answer[:300]!r}")
        return answer

    def form(self, parts, options, route="/v1/restore", accept="*/*"):
        """A call that posts files and options. Building the body is the client's time, and is done."""
        fields = {**parts, "options": json.dumps(options).encode()}
        head = b'--%s\r\nContent-Disposition: form-data; name="%s"; filename="part"\r\n\r\n%s\r\n'
        body = b"".join(head % (BOUNDARY, name.encode(), value) for name, value in fields.items())
        body += b"--%s--\r\n" % BOUNDARY
        return lambda: self.request("POST", route, body, "multipart/form-data; boundary=" + BOUNDARY.decode(), accept)

    def prepare(self, case, **options):
        if case.wraps:
            options["boundary"] = "periodic"
        return self.form({name: npy(array) for name, array in case.parts().items()}, options)

    def restore(self, case, **options):
        return np.load(io.BytesIO(self.prepare(case, **options)()))

    def samples(self, file, kernel=None, **options):
        """The restored samples of a file's bytes, before they would be rounded to its depth."""
        parts = {"data": file} if kernel is None else {"data": file, "kernel": npy(kernel)}
        return np.load(io.BytesIO(self.form(parts, options, accept="application/x-npy")())).astype(float).squeeze()
