package org.framelet.frames.fast;

import java.util.function.IntFunction;
import org.framelet.array.Execution;
import org.framelet.fft.ColumnFft;
import org.framelet.fft.ComplexPlane;
import org.framelet.frames.Response;
import org.framelet.frames.SeparableBank.Channel;

/**
 * A filter bank along the columns of a plane: from rows that are frequencies to rows that are coefficients, channel
 * after channel, and back. Analysis multiplies by the conjugate response, adds up the aliases and takes a short inverse
 * FFT; synthesis is its mirror image. The cost does not depend on the filters' length. Immutable.
 */
public final class AxisBank {
    /** Frequencies from 0 to the Nyquist frequency fall into this many bins, those of a DCT of this length. */
    public static final int PROFILE_BINS = 8;

    private final int channels;
    private final int length;
    private final double negligible;
    private final RowMix analysis;
    private final RowMix synthesis;
    private final ColumnFft fft;
    private final double[][] profiles;

    /**
     * Tabulates a bank, asking for one channel at a time.
     *
     * @param size the length N of the undecimated axis
     * @param half whether spectra hold only the frequencies 0 to N / 2 of real data. Synthesis then gives the half
     *     spectrum of the real part of its sum, except that the caller must take the real part at 0 and N / 2.
     * @param negligible the share of its peak below which a response is taken as zero
     */
    public AxisBank(
            int channels, IntFunction<Channel> channel, int size, int decimation, boolean half, double negligible) {
        this.channels = channels;
        this.negligible = negligible;
        this.length = size / decimation;
        this.analysis = new RowMix(channels * length);
        this.synthesis = new RowMix(half ? size / 2 + 1 : size);
        this.fft = ColumnFft.of(length);
        this.profiles = new double[channels][PROFILE_BINS];
        for (int index = 0; index < channels; index++) {
            Channel filters = channel.apply(index);
            addAnalysis(index, filters.analysis(), half);
            addSynthesis(index, filters.synthesis(), half);
        }
    }

    private void addAnalysis(int channel, Response response, boolean half) {
        int size = response.length();
        double least = leastPower(response);
        for (int n = 0; n < size; n++) {
            double power = power(response, n);
            int bin = (int) Math.round(2.0 * PROFILE_BINS * Math.min(n, size - n) / size);
            profiles[channel][Math.min(bin, PROFILE_BINS - 1)] += power / size;
            if (power > least) {
                boolean mirrored = half && 2 * n > size;
                analysis.add(
                        channel * length + n % length,
                        mirrored ? size - n : n,
                        response.real()[n] / size,
                        -response.imag()[n] / size,
                        mirrored);
            }
        }
    }

    private void addSynthesis(int channel, Response response, boolean half) {
        int size = response.length();
        double least = leastPower(response);
        for (int n = 0; n < size; n++) {
            if (power(response, n) > least) {
                boolean mirrored = half && 2 * n > size;
                double weight = half && 2 * n % size != 0 ? 0.5 : 1;
                synthesis.add(
                        mirrored ? size - n : n,
                        channel * length + n % length,
                        weight * response.real()[n],
                        (mirrored ? -weight : weight) * response.imag()[n],
                        mirrored);
            }
        }
    }

    private double leastPower(Response response) {
        double peak = 0;
        for (int n = 0; n < response.length(); n++) {
            peak = Math.max(peak, power(response, n));
        }
        return negligible * negligible * peak;
    }

    private static double power(Response response, int n) {
        return response.real()[n] * response.real()[n] + response.imag()[n] * response.imag()[n];
    }

    public int channels() {
        return channels;
    }

    /** The number of coefficients in one channel. */
    public int length() {
        return length;
    }

    /** How a channel's analysis filter spreads its energy over frequency. The bins add up to its squared norm. */
    public double[] profile(int channel) {
        return profiles[channel].clone();
    }

    public long bytes() {
        return analysis.bytes() + synthesis.bytes();
    }

    public void analyze(ComplexPlane spectrum, ComplexPlane coefficients, Execution execution) {
        execution.forRanges(channels, channelsPerTask(coefficients), (from, to) -> {
            for (int channel = from; channel < to; channel++) {
                for (int row = channel * length; row < (channel + 1) * length; row++) {
                    analysis.apply(row, spectrum, coefficients, false);
                }
                fft.inverse(coefficients, channel * length, Execution.serial());
            }
        });
    }

    /** Sets {@code spectrum}, or adds to it, and overwrites the coefficients on the way. */
    public void synthesize(ComplexPlane coefficients, ComplexPlane spectrum, boolean accumulate, Execution execution) {
        execution.forRanges(channels, channelsPerTask(coefficients), (from, to) -> {
            for (int channel = from; channel < to; channel++) {
                fft.forward(coefficients, channel * length, Execution.serial());
            }
        });
        int rows = Math.min(spectrum.height(), synthesis.outputs());
        execution.forRanges(rows, Math.max(1, spectrum.real().rowsPerTask() / 2), (from, to) -> {
            for (int row = from; row < to; row++) {
                synthesis.apply(row, coefficients, spectrum, accumulate);
            }
        });
    }

    private int channelsPerTask(ComplexPlane coefficients) {
        return Math.max(1, coefficients.real().rowsPerTask() / length);
    }
}
