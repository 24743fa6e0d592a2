package org.framelet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.framelet.testing.ServiceProcess;
import org.framelet.testing.Shared;

/** The installed nginx with the shipped configuration, in which the three addresses are moved to loopback, and bodies get a folder of their own. */
final class Nginx implements AutoCloseable {
    private final int port = ServiceProcess.freePort();
    private final Path log;
    private final Path bodies = Path.of("/dev/shm/framelet-test-" + port);
    private final Process process;

    Nginx(Path prefix, int firstReplica, int secondReplica) throws IOException {
        Optional<Path> program = Stream.of("/usr/sbin/nginx", "/usr/local/bin/nginx", "/opt/homebrew/bin/nginx")
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        Shared.require(program.isPresent(), "nginx is not installed");
        Shared.require(Files.isDirectory(bodies.getParent()), "there is no /dev/shm");
        String configuration = Files.readString(Path.of("src/deploy/nginx.conf"));
        Map<String, String> addresses = Map.of(
                "/dev/shm/framelet;",
                bodies + ";",
                "listen 8080",
                "listen 127.0.0.1:" + port,
                "server framelet-1:8080",
                "server 127.0.0.1:" + firstReplica,
                "server framelet-2:8080",
                "server 127.0.0.1:" + secondReplica);
        for (Map.Entry<String, String> address : addresses.entrySet()) {
            assertThat(configuration).contains(address.getKey());
            configuration = configuration.replace(address.getKey(), address.getValue());
        }
        // Started by root, the workers run as another user.
        Files.setPosixFilePermissions(prefix, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path file = Files.writeString(prefix.resolve("nginx.conf"), configuration);
        log = prefix.resolve("log");
        process = new ProcessBuilder(
                        program.orElseThrow().toString(),
                        "-p",
                        prefix + "/",
                        "-c",
                        file.toString(),
                        "-e",
                        "stderr",
                        "-g",
                        "daemon off;")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    int port() {
        return port;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    /** The temporary files that the workers hold, which have no name any more. */
    List<String> spooled() throws IOException {
        List<String> files = new ArrayList<>();
        for (ProcessHandle worker : process.descendants().toList()) {
            try (Stream<Path> open = Files.list(Path.of("/proc/" + worker.pid() + "/fd"))) {
                for (Path link : open.toList()) {
                    try {
                        files.add(Files.readSymbolicLink(link).toString());
                    } catch (NoSuchFileException closedMeanwhile) {
                        // It holds nothing now.
                    }
                }
            }
        }
        return files.stream().filter(name -> name.endsWith("(deleted)")).toList();
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        Files.deleteIfExists(bodies);
    }
}
