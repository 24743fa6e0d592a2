package org.framelet.restoration.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.frames.Numbers.SERIAL;
import static org.framelet.frames.Numbers.distance;

import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.array.Shape.Kind;
import org.framelet.frames.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    @Test
    void builtInKernelsHaveMatlabsWeights() {
        // fspecial('gaussian', 3, 0.5), fspecial('disk', 1) and fspecial('motion', 4, 0).
        assertThat(Kernel.gaussian(3, 0.5, Kind.IMAGE).weight(1, 1)).isCloseTo(0.6193, within(1e-4));
        Kernel disk = Kernel.disk(1, Kind.IMAGE);
        assertThat(new double[] {disk.weight(0, 0), disk.weight(0, 1), disk.weight(1, 1)})
                .containsExactly(new double[] {0.0251, 0.1453, 1 / Math.PI}, within(1e-4));
        Kernel motion = Kernel.motion(4, 0, Kind.IMAGE);
        assertThat(IntStream.range(0, motion.columns())
                        .mapToDouble(i -> motion.weight(0, i))
                        .toArray())
                .containsExactly(new double[] {0.125, 0.25, 0.25, 0.25, 0.125}, within(1e-12));
    }

    @Test
    void motionTurnsAnticlockwise() {
        Kernel rising = Kernel.motion(9, 45, Kind.IMAGE);
        assertThat(rising.weight(1, rising.columns() - 2)).isPositive();
        assertThat(rising.weight(1, 1)).isZero();
    }

    /** The first size is summed directly and the second goes through the FFT. */
    @ParameterizedTest
    @CsvSource({
        "4, 3, PERIODIC",
        "4, 3, SYMMETRIC",
        "4, 3, ZERO",
        "16, 15, PERIODIC",
        "16, 15, SYMMETRIC",
        "16, 15, ZERO"
    })
    void blurIsConvolutionAboutTheStatedCentre(int rows, int columns, Boundary boundary) {
        Kernel kernel = Kernel.of(
                Samples.wrap(
                        Shape.image(rows, columns, 1),
                        new Random(1).doubles((long) rows * columns).toArray()),
                Kind.IMAGE);
        double[] x = Numbers.noise(17 * 19, 2);
        double[] expected = new double[x.length];
        for (int at = 0; at < x.length; at++) {
            for (int tap = 0; tap < rows * columns; tap++) {
                int y = boundary.source(at / 19 + rows / 2 - tap / columns, 17);
                int column = boundary.source(at % 19 + columns / 2 - tap % columns, 19);
                expected[at] +=
                        y < 0 || column < 0 ? 0 : kernel.weight(tap / columns, tap % columns) * x[y * 19 + column];
            }
        }
        Samples blurred = new Degrader(kernel, boundary, 0, 0, 0)
                .apply(Samples.wrap(Shape.image(17, 19, 1), x), SERIAL)
                .samples();
        assertThat(distance(blurred.plane(0), expected)).isLessThan(1e-13);
    }

    @Test
    void similarityIsScikitImages() {
        Shape shape = Shape.image(20, 30, 1);
        Samples reference = Samples.wrap(
                shape, IntStream.range(0, 600).mapToDouble(i -> i * i % 251).toArray());
        Samples data = Samples.wrap(
                shape,
                IntStream.range(0, 600)
                        .mapToDouble(i -> 0.8 * (i * i % 251) + i * 7 % 61)
                        .toArray());
        // structural_similarity(gaussian_weights=True, use_sample_covariance=False, data_range=255)
        assertThat(Comparison.of(data, reference, 255.0, SERIAL).ssim()).isCloseTo(0.9376447609, within(1e-9));
    }
}
