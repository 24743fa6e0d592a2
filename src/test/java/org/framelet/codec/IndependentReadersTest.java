package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Workers;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is read, and what is answered, must be what Pillow, tifffile, GDAL, SciPy, SoX, mpg123 and their like see. */
class IndependentReadersTest {
    @TempDir
    Path results;

    @Test
    void publicSamples() throws IOException {
        judge(Corpus.filesIn(Shared.path("formats")));
    }

    @Test
    void filesSavedByOtherPrograms() throws IOException {
        judge(Corpus.generated());
    }

    @Test
    void concurrentCallsMatchSerialOnes() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path path : Corpus.generated()) {
            if (!path.getFileName().toString().startsWith("refused")) {
                files.add(Files.readAllBytes(path));
            }
        }
        Function<byte[], Integer> answer = file -> Arrays.hashCode(answer(Codecs.decode(file, ReadOptions.DEFAULTS)));
        int[] concurrent = new int[files.size()];
        try (Workers workers = new Workers(8)) {
            workers.forEach(files.size(), i -> concurrent[i] = answer.apply(files.get(i)));
        }
        assertThat(concurrent).isEqualTo(files.stream().mapToInt(answer::apply).toArray());
    }

    private void judge(List<Path> files) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(results.toString()));
        for (Path file : files) {
            arguments.add(file.toString());
            String stem = results.resolve(file.getFileName()).toString();
            try {
                Decoder decoder = Codecs.open(Files.readAllBytes(file), ReadOptions.DEFAULTS);
                Media media = decoder.decode(Execution.serial());
                assertThat(media.shape()).as(stem).isEqualTo(decoder.header().shape());
                Files.write(Path.of(stem + ".samples"), answer(Media.of(media.samples())));
                Files.write(Path.of(stem + ".answer"), answer(media));
                if (media.alpha() != null) {
                    Files.write(Path.of(stem + ".alpha"), answer(Media.of(media.alpha())));
                }
            } catch (InvalidInputException e) {
                Files.writeString(Path.of(stem + ".refused"), e + " " + e.getCause());
            }
        }
        assertThat(files).hasSizeGreaterThan(100);
        assertThat(Corpus.python("judge_files.py", arguments)).isEqualTo(files.size() + " judged\n");
    }

    static byte[] answer(Media media) {
        return Codecs.encoder(media, WriteOptions.of(Codecs.answerFormat(media)))
                .toBytes();
    }
}
