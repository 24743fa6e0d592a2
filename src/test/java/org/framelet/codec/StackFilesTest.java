package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.framelet.array.Axes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stacks that tifffile writes come back, as tifffile reads them, with their axes, calibration and names. */
class StackFilesTest {
    private static final ReadOptions OWN_AXES = ReadOptions.DEFAULTS.withAxes(List.of());

    @TempDir
    Path folder;

    @Test
    void axesCalibrationAndNamesComeBack() throws IOException {
        Corpus.python("stack_files.py", List.of("make", folder.toString()));
        List<Path> files = Corpus.filesIn(folder);
        for (Path file : files) {
            String name = file.getFileName().toString();
            String letters = name.substring(0, name.indexOf('-'));
            boolean array = name.endsWith(".npy");
            byte[] bytes = Files.readAllBytes(file);
            Media media = Codecs.decode(bytes, array ? OWN_AXES.withAxes(List.of(letters)) : OWN_AXES);
            assertThat(Axes.of(media.shape()).letters()).as(name).isEqualTo(letters);
            write(file + ".answer", media, new WriteOptions(Format.TIFF, null, null, null));
            write(file + ".floats", media, new WriteOptions(Format.TIFF, Depth.FLOAT32, null, null));
            if (!array) {
                assertThat(media.shape().dimensions())
                        .as(name + " as an array")
                        .isEqualTo(Codecs.decode(bytes, ReadOptions.DEFAULTS)
                                .shape()
                                .dimensions());
            }
        }
        assertThat(Corpus.python("stack_files.py", List.of("judge", folder.toString())))
                .isEqualTo(files.size() + " judged\n");
    }

    private static void write(String path, Media media, WriteOptions options) throws IOException {
        Files.write(Path.of(path), Codecs.encoder(media, options).toBytes());
    }
}
