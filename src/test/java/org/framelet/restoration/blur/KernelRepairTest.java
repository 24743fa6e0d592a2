package org.framelet.restoration.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.framelet.array.Shape;
import org.framelet.restoration.model.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelRepairTest {
    private static Kernel drawn(int side, DoubleBinaryOperator weight) {
        return Kernel.of(
                side,
                side,
                IntStream.range(0, side * side)
                        .mapToDouble(i -> weight.applyAsDouble(Math.floorDiv(i, side), i % side))
                        .toArray());
    }

    private static double bell(double y, double x) {
        return Math.exp(-(y * y + x * x) / 4.5);
    }

    private static void assertIsTheBell(Kernel kernel) {
        Kernel.Moments moments = kernel.moments();
        assertThat(Math.hypot(moments.down(), moments.across())).isLessThan(0.05);
        assertThat(moments.major()).isCloseTo(1.5, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 16, 64})
    void aKernelCentredOnItsCornerIsMovedToTheMiddle(int side) {
        KernelRepair repair =
                KernelRepair.of(drawn(side, (y, x) -> bell(Math.min(y, side - y), Math.min(x, side - x))));
        assertIsTheBell(repair.kernel());
        assertThat(repair.notes()).singleElement().asString().contains("index 0");
    }

    @Test
    void aBeadLosesItsBackgroundAndIsCentred() {
        Random random = new Random(1);
        KernelRepair repair =
                KernelRepair.of(drawn(25, (y, x) -> 100 + 3000 * bell(y - 9, x - 14) + 3 * random.nextGaussian()));
        assertIsTheBell(repair.kernel());
        assertThat(repair.notes()).singleElement().asString().containsPattern("background of (99|100)");
    }

    static List<Kernel> proper() {
        return List.of(
                Kernel.box(9, Shape.Kind.IMAGE),
                Kernel.gaussian(11, 9, Shape.Kind.IMAGE),
                Kernel.disk(5, Shape.Kind.IMAGE),
                Kernel.motion(15, 45, Shape.Kind.IMAGE),
                drawn(15, (y, x) -> 1 / (1 + Math.pow(y - 7, 2) + Math.pow(x - 7, 2))),
                drawn(11, (y, x) -> Math.abs(Math.hypot(y - 5, x - 5) - 4.5) < 0.7 ? 1 : 0),
                drawn(7, (y, x) -> y == x && y % 6 == 0 ? 1 : 0));
    }

    @ParameterizedTest
    @MethodSource("proper")
    void aProperKernelIsLeftAlone(Kernel kernel) {
        assertThat(KernelRepair.of(kernel)).isEqualTo(new KernelRepair(kernel, List.of()));
    }

    @Test
    void aShiftIsKeptAndNamed() {
        Kernel aside = drawn(15, (y, x) -> bell(y - 4, x - 7));
        assertThat(KernelRepair.of(aside).kernel()).isSameAs(aside);
        assertThat(KernelRepair.of(aside).notes()).singleElement().asString().contains("-3.0 rows");
        assertThat(KernelRepair.of(Kernel.box(4, Shape.Kind.IMAGE)).notes())
                .singleElement()
                .asString()
                .contains("even size");
    }
}
