package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes back with a FITS image. CFITSIO judges the samples and the checksums. */
class FitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"u2.fits", "i1.fits", "f4.fits", "radio.fits", "scaled.fits", "blank.fits", "u8.fits"})
    void anUnchangedImageGivesTheSameBytes(String name) throws IOException {
        byte[] file = Corpus.file(name);
        assertThat(IndependentReadersTest.answer(Corpus.read(name))).startsWith(file);
    }

    @Test
    void theOtherUnitsPassThrough() throws IOException {
        String file = new String(Corpus.file("extensions.fits"), ISO_8859_1);
        Media media = Corpus.read("extensions.fits");
        media.samples().set(0, 0, 1 + media.samples().get(0, 0));
        assertThat(new String(IndependentReadersTest.answer(media), ISO_8859_1))
                .startsWith(file.substring(0, file.indexOf("XTENSION= 'IMAGE")))
                .endsWith(file.substring(file.lastIndexOf("XTENSION")))
                .isNotEqualTo(file);
        assertThat(media.warnings()).singleElement().asString().contains("first image");
        assertThat(Codecs.encoder(media, WriteOptions.of(Format.PNG)).warnings().toString())
                .contains("header", "other units");
    }

    @ParameterizedTest
    @EnumSource(names = {"INT16", "UINT32", "FLOAT32"})
    void blankCellsAreExcludedAndStayBlankInAnotherDepth(Depth depth) throws IOException {
        Media media = Corpus.read("scaled.fits");
        double[] before = media.samples().plane(0);
        assertThat(Masks.excluded(media).planes().get(0).stream().toArray())
                .isNotEmpty()
                .isEqualTo(IntStream.range(0, before.length)
                        .filter(i -> Double.isNaN(before[i]))
                        .toArray());
        Encoder encoder = Codecs.encoder(media, new WriteOptions(Format.FITS, depth, null, null));
        Media answer = Codecs.decode(encoder.toBytes(), ReadOptions.DEFAULTS);
        assertThat(encoder.warnings()).isEmpty();
        assertThat(answer.origin().depth()).isEqualTo(depth);
        assertThat(answer.samples().plane(0))
                .isEqualTo(Arrays.stream(before)
                        .map(value -> depth.isFloat() ? value : Math.rint(value))
                        .toArray());
    }

    @Test
    void anyShapeCanBeWritten() {
        for (Shape shape :
                List.of(Shape.signal(5, 1), Shape.signal(5, 2), Shape.image(3, 4, 1), Shape.image(3, 4, 5))) {
            Samples samples = Samples.zeros(shape, Samples.Precision.DOUBLE);
            samples.set(shape.channels() - 1, 3, Math.PI);
            Media read = Codecs.decode(
                    Codecs.encoder(Media.of(samples), WriteOptions.of(Format.FITS))
                            .toBytes(),
                    ReadOptions.DEFAULTS.withKind(shape.kind()));
            assertThat(read.shape()).isEqualTo(shape);
            assertThat(read.samples().plane(shape.channels() - 1)).isEqualTo(samples.plane(shape.channels() - 1));
        }
    }
}
