package org.framelet.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The built jar in a process of its own, on a free loopback port. For *IT tests, which run after packaging. */
public final class ServiceProcess implements AutoCloseable {
    private final ProcessBuilder command;
    private final Process process;
    private final int port;
    private final Path log;

    /** Starts a command that is told its port through {@code SERVER_PORT}, and does not wait for it. */
    public ServiceProcess(ProcessBuilder command) throws IOException {
        this(command, freePort());
    }

    private ServiceProcess(ProcessBuilder command, int port) throws IOException {
        this.command = command;
        this.port = port;
        log = Files.createTempFile(Path.of("target"), "service-", ".log");
        command.environment().put("SERVER_PORT", String.valueOf(port));
        command.environment().put("SERVER_ADDRESS", "127.0.0.1");
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** Starts the jar without its warm-up and waits until it is ready. */
    public static ServiceProcess start(String... arguments) throws IOException {
        return launch(arguments).awaitReady();
    }

    /** Like {@link #start} without the wait. Arguments such as {@code -Xmx512m} go to the JVM, {@code --x=y} to the service. */
    public static ServiceProcess launch(String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        List.of(arguments).stream().filter(word -> !word.startsWith("--")).forEach(command::add);
        command.addAll(List.of("-Dframelet.warm-up=false", "-jar", "target/framelet.jar"));
        List.of(arguments).stream().filter(word -> word.startsWith("--")).forEach(command::add);
        return new ServiceProcess(new ProcessBuilder(command));
    }

    /** A new process of the same command on the same port, once this one has ended. */
    public ServiceProcess restart() throws IOException {
        return new ServiceProcess(command, port).awaitReady();
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public ServiceProcess awaitReady() {
        boolean ready = false;
        try {
            Eventually.holds("the service is ready", () -> {
                if (!process.isAlive()) {
                    throw new AssertionError("the service ended:\n" + log());
                }
                // Under a context path or a token this route may refuse, but it only says 503 while starting.
                return client().get("/actuator/health/readiness").send().status() != 503;
            });
            ready = true;
            return this;
        } finally {
            if (!ready) {
                close();
            }
        }
    }

    public int port() {
        return port;
    }

    public Client client() {
        return Client.onPort(port);
    }

    /** All that the process has printed. */
    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends SIGTERM, as a container runtime does, and returns whether the process ended within a minute. */
    public boolean stopGracefully() throws InterruptedException {
        process.destroy();
        return process.waitFor(1, TimeUnit.MINUTES);
    }

    /** Kills the process. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
