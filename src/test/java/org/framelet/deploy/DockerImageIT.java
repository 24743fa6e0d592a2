package org.framelet.deploy;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.framelet.testing.Client;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Builds the image and restores through it. It is skipped where no Docker engine is set up. */
class DockerImageIT {
    private static final int PORT = 8080;

    /** Asked first because Testcontainers logs a page of errors when it finds nothing. */
    private static boolean isEngineConfigured() {
        return System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
    }

    @Test
    void restoresInsideTheImage() {
        assumeTrue(isEngineConfigured(), "there is no Docker engine: neither DOCKER_HOST nor a Docker socket exists");
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "the Docker engine does not answer");
        try (GenericContainer<?> container = new GenericContainer<>(
                new ImageFromDockerfile().withDockerfile(Path.of("Dockerfile").toAbsolutePath()))) {
            container
                    .withExposedPorts(PORT)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(2)))
                    .start();
            Smoke.restoresImages(new Client("http://" + container.getHost() + ":" + container.getMappedPort(PORT)));
        }
    }
}
