package org.framelet.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.testing.Shared;
import org.springframework.util.FileSystemUtils;

/** Files saved by other programs, and the Python that makes and judges them. */
public final class Corpus {
    private static final String PYTHON = "/usr/bin/python3";
    private static final List<String> PROGRAMS =
            List.of("python3", "convert", "cwebp", "sox", "flac", "lame", "mpg123");
    private static final Path FOLDER = Path.of("target", "codec-corpus");
    private static boolean made;

    private Corpus() {}

    /** The files that {@code make_files.py} writes, made once for all tests. */
    static synchronized List<Path> generated() throws IOException {
        if (!made) {
            FileSystemUtils.deleteRecursively(FOLDER);
            Files.createDirectories(FOLDER);
            python("make_files.py", List.of(FOLDER.toString()));
            made = true;
        }
        return filesIn(FOLDER);
    }

    public static byte[] file(String name) throws IOException {
        generated();
        return Files.readAllBytes(FOLDER.resolve(name));
    }

    static Media read(String name) throws IOException {
        return Codecs.decode(file(name), ReadOptions.DEFAULTS);
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*\\.(truth|md)"))
                    .sorted()
                    .toList();
        }
    }

    /** Runs a script beside this class, and returns what it printed. */
    static String python(String script, List<String> arguments) throws IOException {
        Shared.require(
                PROGRAMS.stream().allMatch(name -> Files.isExecutable(Path.of("/usr/bin", name))),
                "one of " + PROGRAMS + " is not installed");
        try {
            List<String> command = new ArrayList<>(List.of(
                    PYTHON,
                    "-B",
                    Path.of(Corpus.class.getResource(script).toURI()).toString()));
            command.addAll(arguments);
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            Shared.require(!output.contains("ModuleNotFoundError"), "a Python module is not installed: " + output);
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        } catch (InterruptedException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
