package org.framelet.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.frames.Numbers.SERIAL;
import static org.framelet.frames.Numbers.distance;
import static org.framelet.frames.Numbers.dot;
import static org.framelet.frames.Numbers.flat;
import static org.framelet.frames.Numbers.noise;
import static org.framelet.frames.Numbers.taps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.framelet.array.Execution;
import org.framelet.array.Monitor;
import org.framelet.array.Shape;
import org.framelet.array.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws of {@link Transform}, for every family. Tolerances are a few hundred roundings of unit noise. */
class TransformLawsTest {
    static Stream<FrameSpec> frames() {
        return Specimens.all().stream();
    }

    @ParameterizedTest
    @MethodSource("frames")
    void synthesisUndoesAnalysis(FrameSpec frame) {
        for (Transform transform : transforms(frame)) {
            double[] x = noise(transform.shape().planeSize(), 1);
            double[] back = transform.synthesize(transform.analyze(x, SERIAL), SERIAL);
            assertThat(distance(back, x)).as("%s", transform.shape()).isLessThan(1e-11);
        }
    }

    @ParameterizedTest
    @MethodSource("frames")
    void adjointPassesTheInnerProductCheck(FrameSpec frame) {
        for (Transform transform : transforms(frame)) {
            double[] x = noise(transform.shape().planeSize(), 2);
            Coefficients y = noise(transform.bands(), 3);
            double[] forward = flat(transform.analyze(x, SERIAL).parts());
            assertThat(dot(x, transform.adjoint(y, SERIAL)))
                    .as("%s", transform.shape())
                    .isCloseTo(dot(forward, flat(y.parts())), within(1e-12 * Math.sqrt(dot(forward, forward))));
        }
    }

    @ParameterizedTest
    @MethodSource("frames")
    void keepsEnergyExactlyIfItSaysThatItIsTight(FrameSpec frame) {
        for (Transform transform : transforms(frame)) {
            double[] x = noise(transform.shape().planeSize(), 4);
            double[] c = flat(transform.analyze(x, SERIAL).parts());
            double ratio = dot(c, c) / dot(x, x);
            if (transform.tightBound().isPresent()) {
                assertThat(ratio).isCloseTo(transform.tightBound().getAsDouble(), within(1e-12));
            } else if (x.length > 8) {
                assertThat(ratio).isNotCloseTo(1, within(1e-9));
            }
            int levels = transform.bands().get(transform.bands().size() - 1).level();
            assertThat((double) c.length)
                    .isCloseTo(x.length * frame.redundancy(transform.shape().kind(), levels), within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("frames")
    void normsAreThoseOfTheAnalysisVectors(FrameSpec frame) {
        for (Transform transform : transforms(frame)) {
            for (int b = 0; b < transform.bands().size(); b += 3) {
                Band band = transform.bands().get(b);
                double energy = 0;
                for (int part = 0; part < (band.complex() ? 2 : 1); part++) {
                    Coefficients unit = Coefficients.zeros(transform.bands());
                    (part == 0 ? unit.real() : unit.imag())[b][0] = 1;
                    double[] vector = transform.adjoint(unit, SERIAL);
                    energy += dot(vector, vector);
                }
                assertThat(band.norm()).as("%s", band).isCloseTo(Math.sqrt(energy), within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("frames")
    void banksGiveTheSameTransformByDirectSums(FrameSpec frame) {
        if (!Specimens.suits(frame, Shape.Kind.IMAGE) || !(frame instanceof BankFrame)) {
            Shape shape = Specimens.suits(frame, Shape.Kind.IMAGE) ? Shape.image(4, 4, 1) : Shape.signal(4, 1);
            assertThat(frame.plan(shape, 1, SERIAL).banks()).isEmpty();
            return;
        }
        double[] x = noise(8 * 12, 5);
        Transform transform = frame.adaptTo(x, Shape.image(8, 12, 1), 2, SERIAL);
        Coefficients edited = noise(transform.bands(), 6);
        Coefficients expected = Coefficients.zeros(transform.bands());
        double[] back = new double[x.length];
        for (SeparableBank bank : transform.banks().orElseThrow()) {
            for (int a = 0; a < bank.vertical().size(); a++) {
                for (int b = 0; b < bank.horizontal().size(); b++) {
                    if (bank.bands()[a][b] >= 0) {
                        sumDirectly(bank, a, b, x, expected, edited, back);
                    }
                }
            }
        }
        assertThat(distance(flat(transform.analyze(x, SERIAL).parts()), flat(expected.parts())))
                .isLessThan(1e-11);
        assertThat(distance(transform.synthesize(edited, SERIAL), back)).isLessThan(1e-10);
    }

    @Test
    void threadsChangeNoBit() {
        try (Workers workers = new Workers(3)) {
            Execution parallel = new Execution(workers, Monitor.NONE);
            for (FrameSpec frame : List.of(
                    FrameSpec.preset("S4.2"),
                    new PacketFrame(6, PacketFrame.Variant.DIRECTIONAL, PacketFrame.Basis.BEST))) {
                double[] x = noise(200 * 280, 7);
                Transform transform = frame.adaptTo(x, Shape.image(200, 280, 1), 2, parallel);
                Coefficients coefficients = transform.analyze(x, parallel);
                assertThat(distance(
                                flat(coefficients.parts()),
                                flat(transform.analyze(x, SERIAL).parts())))
                        .isZero();
                double[] back = transform.synthesize(coefficients, parallel);
                assertThat(distance(back, transform.synthesize(coefficients, SERIAL)))
                        .isZero();
                assertThat(distance(back, x)).isLessThan(1e-12);
            }
        }
    }

    private static void sumDirectly(
            SeparableBank bank, int a, int b, double[] x, Coefficients result, Coefficients edited, double[] back) {
        int band = bank.bands()[a][b];
        int step = bank.decimation();
        double[][] down = taps(bank.vertical().get(a).analysis());
        double[][] across = taps(bank.horizontal().get(b).analysis());
        double[][] downBack = taps(bank.vertical().get(a).synthesis());
        double[][] acrossBack = taps(bank.horizontal().get(b).synthesis());
        for (int at = 0; at < result.real()[band].length; at++) {
            for (int i = 0; i < x.length; i++) {
                int m = Math.floorMod(i / 12 - step * (at / (12 / step)), 8);
                int n = Math.floorMod(i % 12 - step * (at % (12 / step)), 12);
                Complex forward = new Complex(down[0][m], down[1][m]).multiply(new Complex(across[0][n], across[1][n]));
                Complex inverse = new Complex(downBack[0][m], downBack[1][m])
                        .multiply(new Complex(acrossBack[0][n], acrossBack[1][n]));
                result.real()[band][at] += x[i] * forward.getReal();
                back[i] += edited.real()[band][at] * inverse.getReal();
                if (bank.complex()) {
                    result.imag()[band][at] -= x[i] * forward.getImaginary();
                    back[i] -= edited.imag()[band][at] * inverse.getImaginary();
                }
            }
        }
    }

    /** Bands of one sample, of odd sizes and of even ones. */
    private static List<Transform> transforms(FrameSpec frame) {
        List<Transform> transforms = new ArrayList<>();
        for (int[] size : new int[][] {{1, 2, 0}, {2, 28, 0}, {3, 64, 0}, {1, 2, 2}, {2, 12, 20}, {2, 16, 4}}) {
            Shape shape = size[2] == 0 ? Shape.signal(size[1], 1) : Shape.image(size[1], size[2], 1);
            if (Specimens.suits(frame, shape.kind())) {
                transforms.add(frame.adaptTo(noise(shape.planeSize(), 8), shape, size[0], SERIAL));
            }
        }
        return transforms;
    }
}
