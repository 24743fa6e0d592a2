package org.framelet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.framelet.service.Json;
import org.framelet.testing.ServiceProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/**
 * Carries out the Dockerfile's own instructions without Docker: each stage is a folder, and the base images are this
 * machine's Maven and its JDK of the image's version, or else the JDK of the tests.
 */
class DockerStepsIT {
    @TempDir
    Path scratch;

    private final Map<String, Path> stages = new HashMap<>();
    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private Path root;
    private Path folder;

    @Test
    void buildsLaunchesAndRestores() throws Exception {
        for (String line : Files.readString(Path.of("Dockerfile"))
                .replace("\\\n", " ")
                .lines()
                .toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] words = line.split(" ", 2);
                carryOut(words[0], words[1].strip());
            }
        }
        assertThat(settings.get("USER")).matches("[1-9]\\d*:[1-9]\\d*");
        assertThat(environment)
                .containsEntry("SERVER_ADDRESS", "0.0.0.0")
                .containsEntry("SERVER_PORT", settings.get("EXPOSE"));
        String check = settings.get("HEALTHCHECK");
        List<String> healthCheck = execForm(check.substring(check.indexOf("CMD ") + 4));
        List<String> entryPoint = execForm(settings.get("ENTRYPOINT"));
        environment.put("JAVA_TOOL_OPTIONS", "-XX:MaxRAM=300m");
        assertThat(run(entryPoint)).isNotZero();
        assertThat(output()).contains("512 MB");
        environment.put("JAVA_TOOL_OPTIONS", "-XX:MaxRAM=512m");
        try (ServiceProcess service = new ServiceProcess(command(entryPoint))) {
            environment.put("SERVER_PORT", String.valueOf(service.port()));
            assertThat(run(healthCheck)).as("the health check before the start").isNotZero();
            service.awaitReady();
            assertThat(run(healthCheck)).as("the health check").isZero();
            Smoke.restoresImages(service.client());
            assertThat(service.client().metric("jvm_memory_max_bytes.*G1 Old Gen") / (1 << 20))
                    .as("the heap in a container of 512 MB")
                    .isBetween(256.0, 512.0 - 200);
            assertThat(service.log()).contains("\"message\":\"Warmed up").doesNotContain("\"WARN\"", "\"ERROR\"");
        }
    }

    private void carryOut(String instruction, String argument) throws IOException, InterruptedException {
        List<String> words = List.of(argument.split(" +", -1));
        switch (instruction) {
            case "FROM" -> {
                root = Files.createDirectory(scratch.resolve("stage" + stages.size()));
                stages.put(words.get(words.size() - 1), root);
                Path jdk = jdk(words.get(0).replaceAll(".*temurin[-:](\\d+).*", "$1"));
                environment.clear();
                environment.put("JAVA_HOME", jdk.toString());
                environment.put("PATH", jdk.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
                // The build that runs this test has fetched all that is needed.
                environment.put("MAVEN_ARGS", "--offline");
                environment.put(
                        "MAVEN_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + System.getProperty("localRepository"));
            }
            case "WORKDIR" -> folder = Files.createDirectories(root.resolve(argument.substring(1)));
            case "COPY" -> copy(words);
            case "RUN" ->
                assertThat(run(List.of("sh", "-c", argument)))
                        .as("%s: %s", argument, output())
                        .isZero();
            case "ENV" -> environment.put(argument.split("=", 2)[0], argument.split("=", 2)[1]);
            case "USER", "EXPOSE", "HEALTHCHECK", "ENTRYPOINT" -> settings.put(instruction, argument);
            default -> throw new AssertionError("this test does not know the instruction " + instruction);
        }
    }

    private void copy(List<String> words) throws IOException {
        boolean fromStage = words.get(0).startsWith("--from=");
        Path target = folder.resolve(words.get(words.size() - 1));
        for (String name : words.subList(fromStage ? 1 : 0, words.size() - 1)) {
            Path source = Path.of(name);
            if (fromStage) {
                source = stages.get(words.get(0).substring("--from=".length())).resolve(name.substring(1));
            } else {
                assertThat(Files.readAllLines(Path.of(".dockerignore"))).contains("!" + name);
            }
            Files.createDirectories(target);
            FileSystemUtils.copyRecursively(
                    source, Files.isDirectory(source) ? target : target.resolve(source.getFileName()));
        }
    }

    private static Path jdk(String version) throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        try (Stream<Path> installed = Files.list(own.getParent())) {
            return installed
                    .filter(home -> home.getFileName().toString().matches(".*\\D" + version + "(\\D.*)?"))
                    .filter(home -> Files.isExecutable(home.resolve("bin/javac")))
                    .findFirst()
                    .orElse(own);
        }
    }

    /** Through {@code env}, so that the program is looked up on the stage's path. */
    private static List<String> execForm(String json) {
        List<String> words = new ArrayList<>(List.of("env"));
        words.addAll(List.of(Json.MAPPER.readValue(json, String[].class)));
        return words;
    }

    private ProcessBuilder command(List<String> words) {
        ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().putAll(environment);
        return command;
    }

    private int run(List<String> words) throws IOException, InterruptedException {
        Process process = command(words)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("output").toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", words)
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    private String output() throws IOException {
        return Files.readString(scratch.resolve("output"));
    }
}
