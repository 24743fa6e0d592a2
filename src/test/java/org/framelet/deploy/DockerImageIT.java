package org.framelet.deploy;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import org.framelet.testing.Client;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Builds the image and restores through it. That pulls base images and takes minutes, so it runs only when asked. */
class DockerImageIT {
    private static final int PORT = 8080;

    @Test
    void restoresInsideTheImage() {
        assumeTrue(
                Boolean.getBoolean("framelet.docker"),
                "building the image needs a Docker engine and -Dframelet.docker=true");
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "there is no Docker engine");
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
