package org.framelet.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.media.WriteOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MasksAndKernelsTest {
    private static final Shape SHAPE = Shape.image(40, 40, 1);

    private static boolean onStroke(int i) {
        return Math.abs(i / 40 - i % 40) < 3;
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "JPEG", "TIFF"})
    void strokesOfAnyColourMarkWholePixels(Format format) {
        assertMarksTheStroke(Masks.of(saved(painted(0, 0xFFFFFF), format), false));
        assertMarksTheStroke(Masks.of(saved(painted(0, 0xFF0000), format), false));
        assertMarksTheStroke(Masks.of(saved(painted(0xFFFFFF, 0), format), true));
        Marks onWhite = Masks.of(saved(painted(0xFFFFFF, 0xFF0000), format), false);
        assertMarksTheStroke(onWhite);
        assertThat(onWhite.warnings()).singleElement().asString().contains("background");
    }

    @Test
    void theFaintestLosslessPaintCounts() {
        assertMarksTheStroke(Masks.of(saved(painted(0, 1), Format.PNG), false));
    }

    @Test
    void theSoftRimOfAStrokeIsMissingEitherWay() {
        Shape row = Shape.image(1, 6, 1);
        assertThat(Masks.of(Media.ofBytes(Samples.wrap(row, new double[] {0, 40, 255, 200, 0, 0})), false)
                        .planes()
                        .get(0))
                .hasToString("{1, 2, 3}");
        assertThat(Masks.of(Media.ofBytes(Samples.wrap(row, new double[] {255, 215, 0, 55, 255, 255})), true)
                        .planes()
                        .get(0))
                .hasToString("{1, 2, 3}");
    }

    @Test
    void transparencyMarksStrokesOnALayerAndHolesInData() {
        Media white = painted(0xFFFFFF, 0);
        Media layer = saved(
                new Media(white.samples(), Samples.wrap(SHAPE, plane(0, 255)), white.origin(), List.of()), Format.PNG);
        assertMarksTheStroke(Masks.of(layer, false));
        Media erased = saved(
                new Media(white.samples(), Samples.wrap(SHAPE, plane(255, 128)), white.origin(), List.of()),
                Format.PNG);
        assertMarksTheStroke(Masks.ofAlpha(erased, false));
        assertMarksTheStroke(Masks.of(erased, true));
        assertThatThrownBy(() -> Masks.ofAlpha(white, false)).hasMessageContaining("has none");
    }

    @Test
    void anArrayMarksEachChannel() {
        Media mask = Media.of(Samples.wrap(Shape.signal(2, 2), new double[] {0, -1}, new double[] {0.5, 0}));
        assertThat(Masks.of(mask, false).planes()).hasToString("[{1}, {0}]");
        assertThat(Masks.of(mask, true).planes()).hasToString("[{0}, {1}]");
    }

    @Test
    void kernelsComeFromPicturesAndTables() {
        assertThat(Kernels.of(saved(painted(0, 0x306090), Format.PNG), Shape.Kind.IMAGE)
                        .plane(0))
                .isEqualTo(plane(0, 0x60));
        assertThat(kernel("1,2,1\n2,4,2\n3,0,1\n4,0,0\n", Shape.Kind.IMAGE).shape())
                .isEqualTo(Shape.image(4, 3, 1));
        assertThat(kernel("1,2,1", Shape.Kind.IMAGE).shape()).isEqualTo(Shape.image(1, 3, 1));
        assertThat(kernel("1,2,1", Shape.Kind.SIGNAL).shape()).isEqualTo(Shape.signal(3, 1));
        assertThatThrownBy(() -> kernel("1,,1\n1,2,1", Shape.Kind.IMAGE)).hasMessageContaining("empty cell");
    }

    private static Samples kernel(String text, Shape.Kind kind) {
        return Kernels.of(Codecs.decode(text.getBytes(UTF_8), Kernels.READ_OPTIONS), kind);
    }

    private static void assertMarksTheStroke(Marks marks) {
        assertThat(marks.shape()).isEqualTo(SHAPE);
        assertThat(marks.planes().get(0).stream().toArray())
                .isEqualTo(IntStream.range(0, SHAPE.planeSize())
                        .filter(MasksAndKernelsTest::onStroke)
                        .toArray());
    }

    private static Media painted(int background, int stroke) {
        double[][] planes = new double[3][];
        Arrays.setAll(planes, c -> plane((background >> (16 - 8 * c)) & 0xFF, (stroke >> (16 - 8 * c)) & 0xFF));
        return Media.ofBytes(Samples.wrap(SHAPE.withChannels(3), planes));
    }

    private static double[] plane(int background, int stroke) {
        return IntStream.range(0, SHAPE.planeSize())
                .mapToDouble(i -> onStroke(i) ? stroke : background)
                .toArray();
    }

    private static Media saved(Media media, Format format) {
        return Codecs.decode(
                Codecs.encoder(media, new WriteOptions(format, null, 70, null)).toBytes(), ReadOptions.DEFAULTS);
    }
}
