package org.framelet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.framelet.testing.ServiceProcess;
import org.framelet.testing.Shared;

/** The installed nginx with the shipped configuration, in which only the three addresses are moved to loopback. */
final class Nginx implements AutoCloseable {
    private final int port = ServiceProcess.freePort();
    private final Path log;
    private final Process process;

    Nginx(Path prefix, int firstReplica, int secondReplica) throws IOException {
        Optional<Path> program = Stream.of("/usr/sbin/nginx", "/usr/local/bin/nginx", "/opt/homebrew/bin/nginx")
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        Shared.require(program.isPresent(), "nginx is not installed");
        String configuration = Files.readString(Path.of("src/deploy/nginx.conf"));
        Map<String, String> addresses = Map.of(
                "listen 8080", "listen 127.0.0.1:" + port,
                "server framelet-1:8080", "server 127.0.0.1:" + firstReplica,
                "server framelet-2:8080", "server 127.0.0.1:" + secondReplica);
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

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
