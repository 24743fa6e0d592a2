package org.framelet.restoration.blur;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.fft.ComplexPlane;
import org.framelet.fft.Fft;
import org.framelet.fft.VectorFft;
import org.framelet.restoration.model.Kernel;

/**
 * A cutout's power at a sample of frequencies, and how well a kernel explains it. A sharp scene's power falls as a power
 * of the frequency, more in some directions than in others; the kernel multiplies it, and white noise is added. The scene
 * and the noise are fitted anew for each kernel, so a kernel earns only what no sharp scene could explain.
 */
final class Periodogram {
    private static final int LARGEST = 256;
    private static final double LEAST_FREQUENCY = 0.02;
    private static final double MOST_FREQUENCY = 0.42;

    /** Up to this frequency every bin is used, and beyond it equally many in each octave. */
    private static final double DENSE = 0.09;

    /** Photographs' slopes of log power over log frequency scatter about this, and this is how firmly it is held. */
    private static final double SLOPE = -2.5;

    private static final double FIRMNESS = 0.02;

    /** The scene's level, slope and three terms of direction; the noise comes after them. */
    private static final int TERMS = 5;

    /** The tails of the error: single frequencies stand out in any scene with a regular pattern. */
    private static final double FREEDOM = 6;

    private static final int ROUNDS = 7;

    private final int size;
    private final VectorFft fft;
    private final Plane work;
    private final ComplexPlane spectrum;
    private final int[] bins;
    private final double[][] terms;
    private final double[] power;
    private final double noise;

    Periodogram(Cutout cutout) {
        Plane plane = cutout.plane();
        int side = Math.min(LARGEST, Math.min(plane.height(), plane.width()) + 1) / 8 * 8;
        while (!Fft.isSmooth(side)) {
            side -= 8;
        }
        this.size = side;
        this.fft = new VectorFft(size, size);
        this.work = new Plane(size, size);
        this.spectrum = fft.newSpectrum();
        Random random = new Random(0);
        this.bins = IntStream.range(size, size * (size / 2))
                .filter(bin -> frequency(bin) > Math.max(LEAST_FREQUENCY, 3.0 / size)
                        && frequency(bin) < MOST_FREQUENCY
                        && random.nextDouble() < Math.pow(DENSE / frequency(bin), 2))
                .toArray();
        this.terms = Arrays.stream(bins)
                .mapToObj(bin -> {
                    double angle = Math.atan2(down(bin), across(bin));
                    return new double[] {
                        1,
                        Math.log(frequency(bin) / DENSE),
                        Math.cos(2 * angle),
                        Math.sin(2 * angle),
                        Math.pow(Math.cos(2 * angle), 8)
                    };
                })
                .toArray(double[][]::new);
        this.power = new double[bins.length];
        int rows = 1 + (2 * (plane.height() - size) + size / 2) / size;
        int columns = 1 + (2 * (plane.width() - size) + size / 2) / size;
        for (int tile = 0; tile < rows * columns; tile++) {
            addTile(
                    plane,
                    (plane.height() - size) * (tile / columns) / Math.max(1, rows - 1),
                    (plane.width() - size) * (tile % columns) / Math.max(1, columns - 1),
                    1.0 / rows / columns);
        }
        this.noise = cutout.noise() * cutout.noise() + 1e-9;
    }

    private double down(int bin) {
        return (double) Math.floorDiv(bin, size) / size;
    }

    private double across(int bin) {
        return Math.IEEEremainder(bin % size, size) / size;
    }

    private double frequency(int bin) {
        return Math.hypot(down(bin), across(bin));
    }

    private void addTile(Plane plane, int top, int left, double weight) {
        double[] window = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / size))
                .map(sine -> Math.pow(sine, 1.5))
                .toArray();
        double energy = Arrays.stream(window).map(w -> w * w).sum();
        for (int y = 0; y < size; y++) {
            float[] row = plane.row(Math.min(top + y, plane.height() - 1));
            for (int x = 0; x < size; x++) {
                work.row(y)[x] = (float) (window[y] * window[x] / energy * row[Math.min(left + x, plane.width() - 1)]);
            }
        }
        double[] own = workPower();
        Arrays.setAll(power, i -> power[i] + weight * own[i]);
    }

    private double[] workPower() {
        fft.forward(work, spectrum, Execution.serial());
        return Arrays.stream(bins)
                .mapToDouble(bin -> {
                    double real = spectrum.real().row(bin % size)[bin / size];
                    double imag = spectrum.imag().row(bin % size)[bin / size];
                    return real * real + imag * imag;
                })
                .toArray();
    }

    /**
     * The negative log-likelihood for each frequency, by Fisher's scoring.
     *
     * @param error the power of the kernel's own error, as a share of that of no blur
     */
    double misfit(Kernel kernel, double error) {
        return fit(kernel, error).misfit;
    }

    /** @param floor the power that the kernel lets through nowhere, and that must be noise */
    record Fit(double misfit, double floor) {}

    Fit fit(Kernel kernel, double error) {
        kernel.wrapInto(work);
        double[] passed = Arrays.stream(workPower()).map(p -> p + error).toArray();
        double level = IntStream.range(0, bins.length)
                .filter(i -> terms[i][1] < -0.6)
                .mapToDouble(i -> Math.log((power[i] + noise) / (passed[i] + 0.01)) - SLOPE * terms[i][1])
                .average()
                .orElse(0);
        double[] fitted = {level, SLOPE, 0, 0, 0, Math.log(noise)};
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            best = Math.min(best, improve(fitted, passed));
        }
        return new Fit(best, Math.exp(fitted[TERMS]));
    }

    /** Takes one step, and returns the misfit before it. */
    private double improve(double[] fitted, double[] passed) {
        DMatrixRMaj curvature = new DMatrixRMaj(TERMS + 1, TERMS + 1);
        DMatrixRMaj step = new DMatrixRMaj(TERMS + 1, 1);
        double floor = Math.exp(fitted[TERMS]);
        double[] slopes = new double[TERMS + 1];
        double misfit = 0;
        for (int i = 0; i < bins.length; i++) {
            double exponent = 0;
            for (int a = 0; a < TERMS; a++) {
                exponent += fitted[a] * terms[i][a];
            }
            double scene = passed[i] * Math.exp(exponent);
            double expected = scene + floor;
            double excess = 1 + power[i] / expected / FREEDOM;
            misfit += Math.log(expected) + (FREEDOM + 1) * Math.log(excess);
            for (int a = 0; a <= TERMS; a++) {
                slopes[a] = (a < TERMS ? scene * terms[i][a] : floor) / expected;
                step.data[a] += slopes[a] * ((FREEDOM + 1) * (1 - 1 / excess) - 1);
                for (int b = 0; b <= a; b++) {
                    curvature.data[a * (TERMS + 1) + b] += slopes[a] * slopes[b];
                }
            }
        }
        double off = fitted[1] - SLOPE;
        step.data[1] -= 2 * FIRMNESS * bins.length * off;
        curvature.add(1, 1, 2 * FIRMNESS * bins.length);
        for (int a = 0; a <= TERMS; a++) {
            curvature.add(a, a, 1e-3 * bins.length);
            for (int b = 0; b < a; b++) {
                curvature.set(b, a, curvature.get(a, b));
            }
        }
        DMatrixRMaj change = new DMatrixRMaj(TERMS + 1, 1);
        CommonOps_DDRM.solve(curvature, step, change);
        Arrays.setAll(fitted, a -> fitted[a] + Math.max(-1.5, Math.min(1.5, change.data[a])));
        return misfit / bins.length + FIRMNESS * off * off;
    }
}
