package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodecsTest {
    @ParameterizedTest
    @EnumSource(names = {"PNG", "NPY"})
    void aPictureSurvivesBeingWrittenAndRead(Format format) {
        Samples picture = Samples.zeros(Shape.image(150, 171, 3), Samples.Precision.SINGLE);
        Random random = new Random(1);
        for (int channel = 0; channel < 3; channel++) {
            picture.setPlane(
                    channel, random.ints(150 * 171, 0, 256).asDoubleStream().toArray());
        }
        byte[] file =
                Codecs.encoder(Media.ofBytes(picture), WriteOptions.of(format)).toBytes();
        Media read = Codecs.decode(file, ReadOptions.DEFAULTS);
        assertThat(read.shape()).isEqualTo(picture.shape());
        for (int channel = 0; channel < 3; channel++) {
            assertThat(read.samples().plane(channel)).isEqualTo(picture.plane(channel));
        }
    }
}
