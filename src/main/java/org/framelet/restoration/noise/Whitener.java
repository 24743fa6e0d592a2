package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.Optional;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.model.Kernel;

/**
 * A sharpening filter that makes a picture's correlated noise about white. Applied to both a blurred picture and its
 * kernel, it lets deblurring trust each frequency as far as its own noise allows.
 *
 * @param side the filter is {@code (-side, 1 + 2 side, -side)} along each axis
 */
public record Whitener(double side) {
    /** A stronger filter would raise the rounding and the aliasing at the highest frequencies above all else. */
    private static final double[] SIDES = {0, 0.1, 0.2, 0.35, 0.5, 0.7};

    private static final int BINS = NoiseSpectrum.BINS;

    /** The strongest that leaves the noise nowhere much above its level at the lowest frequencies. */
    public static Optional<Whitener> of(Noise noise) {
        return Arrays.stream(SIDES)
                .mapToObj(Whitener::new)
                .takeWhile(
                        filter -> filter.side == 0 || noise.spectra().stream().allMatch(filter::staysLevel))
                .reduce((weaker, stronger) -> stronger)
                .filter(filter -> filter.side > 0);
    }

    private boolean staysLevel(NoiseSpectrum spectrum) {
        NoiseSpectrum after = applyTo(spectrum);
        double low = (after.variance(1) + after.variance(BINS) + after.variance(BINS + 1)) / 3;
        return Math.max(after.peakSigma(), after.sigmaAtMiddleFrequencies()) < 1.1 * Math.sqrt(low);
    }

    private double gain(int bin) {
        return 1 + 2 * side * (1 - Math.cos(Math.PI * bin / BINS));
    }

    private NoiseSpectrum applyTo(NoiseSpectrum spectrum) {
        return NoiseSpectrum.of(k -> spectrum.variance(k) * Math.pow(gain(k / BINS) * gain(k % BINS), 2));
    }

    /** By how much it raises the noise at the middle frequencies. */
    public double gainOf(Noise noise) {
        return applyTo(noise.spectrum(0)).sigmaAtMiddleFrequencies()
                / noise.spectrum(0).sigmaAtMiddleFrequencies();
    }

    /** The filtered plane, whose outermost pixels are unknown. */
    public Plane applyTo(Plane plane, Execution execution) {
        Plane result = plane.blank();
        result.fill(Float.NaN);
        result.forEachRow(execution, y -> {
            for (int x = 1; y > 0 && y < plane.height() - 1 && x < plane.width() - 1; x++) {
                double sum = 0;
                for (int tap = 0; tap < 9; tap++) {
                    sum += weight(tap) * plane.row(y + tap / 3 - 1)[x + tap % 3 - 1];
                }
                result.row(y)[x] = (float) sum;
            }
        });
        return result;
    }

    /** The filtered kernel, which is one tap larger all round. */
    public Kernel applyTo(Kernel kernel) {
        int columns = kernel.columns() + 2;
        double[] weights = new double[(kernel.rows() + 2) * columns];
        for (int i = 0; i < kernel.rows() * kernel.columns() * 9; i++) {
            int row = i / 9 / kernel.columns();
            int column = i / 9 % kernel.columns();
            weights[(row + i % 9 / 3) * columns + column + i % 3] += weight(i % 9) * kernel.weight(row, column);
        }
        return Kernel.of(kernel.rows() + 2, columns, weights);
    }

    private double weight(int tap) {
        return (tap / 3 == 1 ? 1 + 2 * side : -side) * (tap % 3 == 1 ? 1 + 2 * side : -side);
    }
}
