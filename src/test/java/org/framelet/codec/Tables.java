package org.framelet.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;

/** Makes, reads and answers tables. */
final class Tables {
    private Tables() {}

    /** Values with no order and no pattern. */
    static double value(int row) {
        return Math.rint(1000 * Math.sin(row * row + 1.0)) / 100 + 0.125;
    }

    static double[] values(int rows) {
        return IntStream.range(0, rows).mapToDouble(Tables::value).toArray();
    }

    static String lines(int rows, IntFunction<String> line) {
        return IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static Media read(String text) {
        return read(text, ReadOptions.DEFAULTS);
    }

    static Media read(String text, ReadOptions options) {
        return Codecs.decode(text.getBytes(UTF_8), options);
    }

    static String answer(Media media, double... result) {
        return new String(IndependentReadersTest.answer(media.withSamples(Samples.wrap(media.shape(), result))), UTF_8);
    }
}
