package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.framelet.service.Json;
import org.framelet.testing.Client;
import org.framelet.testing.LocalService;
import org.framelet.testing.Scenes;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Generates clients from openapi.yaml as docs/clients.md says, and runs a small program with each. Maven puts the
 * generator and the Java client's libraries in place; {@code -Dopenapi-generator.version} chooses another release.
 */
class GeneratedClientsIT {
    private static final Path TOOLS = Path.of("target/clients").toAbsolutePath();
    private static final Path PROGRAMS =
            Path.of("src/test/resources/org/framelet/clients").toAbsolutePath();
    private static final Path TSC = Path.of(".ci/node_modules/.bin/tsc").toAbsolutePath();
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final byte[] PICTURE = Scenes.png(Scenes.scene(24, 32, 1, 10));

    @TempDir
    static Path folder;

    private final Client client = LocalService.client();

    @BeforeAll
    static void generate() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                jdk("java"), QUICK_START, "-jar", TOOLS.resolve("generator.jar").toString(), "batch"));
        for (String language : List.of("python", "typescript-fetch", "java")) {
            Map<String, Object> settings = Map.of(
                    "generatorName", language,
                    "inputSpec", Path.of("openapi.yaml").toAbsolutePath().toString(),
                    "outputDir", folder.resolve(language).toString(),
                    "additionalProperties",
                            language.equals("java") ? Map.of("useSingleRequestParameter", true) : Map.of(),
                    "globalProperties",
                            Map.of(
                                    "apiDocs",
                                    "false",
                                    "modelDocs",
                                    "false",
                                    "apiTests",
                                    "false",
                                    "modelTests",
                                    "false"));
            command.add(Files.writeString(folder.resolve(language + ".json"), Json.MAPPER.writeValueAsString(settings))
                    .toString());
        }
        Files.write(folder.resolve("picture.png"), PICTURE);
        run("", command.toArray(String[]::new));
    }

    @Test
    void python() throws Exception {
        String python = Objects.requireNonNullElse(System.getenv("FRAMELET_CLIENT_PYTHON"), "python3");
        Shared.require(
                new ProcessBuilder("env", python, "-c", "import dateutil, urllib3; from pydantic import validate_call")
                                .start()
                                .waitFor()
                        == 0,
                python + " lacks pydantic 2, urllib3 or python-dateutil");
        works("python", python, copy("use_client.py", "python"));
    }

    @Test
    void typeScript() throws Exception {
        Shared.require(Files.isExecutable(TSC), "TypeScript is not installed; .ci/lint-web installs it");
        String language = "typescript-fetch";
        run(
                language,
                TSC.toString(),
                "--strict",
                "--target",
                "es2020",
                "--module",
                "commonjs",
                copy("use-client.ts", language));
        works(language, "node", "use-client.js");
    }

    @Test
    void java() throws Exception {
        String libraries = TOOLS.resolve("lib") + File.separator + "*";
        List<String> javac = new ArrayList<>(
                List.of(jdk("javac"), "-J" + QUICK_START, "-proc:none", "-cp", libraries, "-d", "classes"));
        copy("UseClient.java", "java");
        try (Stream<Path> files = Files.walk(folder.resolve("java"))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
        }
        run("java", javac.toArray(String[]::new));
        works("java", jdk("java"), QUICK_START, "-cp", "classes" + File.pathSeparator + libraries, "UseClient");
    }

    /** The program must get what plain requests get. */
    private void works(String language, String... program) throws Exception {
        Path results = folder.resolve(language);
        Stream<String> arguments = Stream.of(
                client.uri("").toString(), folder.resolve("picture.png").toString(), results.toString());
        String printed =
                run(language, Stream.concat(Stream.of(program), arguments).toArray(String[]::new));
        JsonNode preset = client.get("/v1/frames").send().json().at("/presets/0");
        String name = preset.get("name").asString();
        JsonNode bands = client.post("/v1/analyze?levels=2&frame=" + name)
                .file("data", PICTURE)
                .send()
                .json()
                .get("bands");
        assertThat(printed.lines())
                .containsExactly(
                        "http://localhost:8080",
                        name + " " + preset.at("/frame/family").asString(),
                        String.valueOf(bands.size()));
        assertThat(results.resolve("restored"))
                .hasBinaryContent(client.post("/v1/restore?quality=fast&blur.type=box&blur.size=3")
                        .file("data", PICTURE)
                        .send()
                        .ok()
                        .body());
        assertThat(results.resolve("synthesized")).hasBinaryContent(PICTURE);
    }

    private static String copy(String program, String language) throws IOException {
        return Files.copy(PROGRAMS.resolve(program), folder.resolve(language).resolve(program))
                .toString();
    }

    private static String jdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool).toString();
    }

    private static String run(String language, String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", "");
        Process process = new ProcessBuilder(command)
                .directory(folder.resolve(language).toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
            assertThat(process.exitValue()).as("%s", Files.readString(output)).isZero();
            return Files.readString(output);
        } finally {
            process.destroyForcibly();
        }
    }
}
