package org.framelet.frames.fast;

import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.fft.ComplexPlane;
import org.framelet.fft.VectorFft;
import org.framelet.frames.Response;
import org.framelet.frames.SeparableBank;
import org.framelet.frames.SeparableBank.Channel;

/**
 * A {@link SeparableBank} on the half spectra of {@link VectorFft}. Its coefficients are one mosaic, with the vertical
 * channels stacked and the horizontal ones side by side. In a real bank the vertical channels travel in pairs: channel
 * 2k is the real part of the k-th stack of rows, and channel 2k + 1 its imaginary part. Immutable.
 */
public final class PlaneBank {
    /** What float rounding loses anyway. */
    static final double EXACT = 2e-7;

    private final int height;
    private final AxisBank vertical;
    private final AxisBank horizontal;

    /** The half-transformed data, before and after its transposition. Banks of equal width may share one. */
    public record Midway(ComplexPlane across, ComplexPlane down) {}

    /** Takes responses below the share {@code negligible} of their peak as zero. */
    PlaneBank(SeparableBank bank, double negligible) {
        List<Channel> down = bank.vertical();
        List<Channel> across = bank.horizontal();
        this.height = down.get(0).analysis().length();
        this.vertical = bank.complex()
                ? new AxisBank(down.size(), down::get, height, bank.decimation(), true, negligible)
                : new AxisBank(
                        (down.size() + 1) / 2, k -> paired(down, 2 * k), height, bank.decimation(), true, negligible);
        this.horizontal = new AxisBank(
                across.size(), across::get, across.get(0).analysis().length(), bank.decimation(), false, negligible);
    }

    /** For real filters a and b, the filter a - i b gives the coefficients c_a + i c_b, and restores from them. */
    private static Channel paired(List<Channel> channels, int first) {
        Channel a = channels.get(first);
        if (first + 1 == channels.size()) {
            return a;
        }
        Channel b = channels.get(first + 1);
        return new Channel(paired(a.analysis(), b.analysis()), paired(a.synthesis(), b.synthesis()));
    }

    private static Response paired(Response a, Response b) {
        double[] real = new double[a.length()];
        double[] imag = new double[a.length()];
        for (int n = 0; n < real.length; n++) {
            real[n] = a.real()[n] + b.imag()[n];
            imag[n] = a.imag()[n] - b.real()[n];
        }
        return new Response(real, imag);
    }

    public AxisBank vertical() {
        return vertical;
    }

    public AxisBank horizontal() {
        return horizontal;
    }

    public long bytes() {
        return vertical.bytes() + horizontal.bytes();
    }

    public ComplexPlane newCoefficients() {
        return new ComplexPlane(vertical.channels() * vertical.length(), width());
    }

    public Midway newMidway() {
        return new Midway(new ComplexPlane(width(), height / 2 + 1), new ComplexPlane(height / 2 + 1, width()));
    }

    /** The width of the mosaic. */
    public int width() {
        return horizontal.channels() * horizontal.length();
    }

    public void analyze(ComplexPlane spectrum, Midway midway, ComplexPlane coefficients, Execution execution) {
        horizontal.analyze(spectrum, midway.across, execution);
        midway.across.transposeInto(midway.down, execution);
        vertical.analyze(midway.down, coefficients, execution);
    }

    /** Sets {@code spectrum}, or adds to it, and overwrites the coefficients on the way. */
    public void synthesize(
            ComplexPlane coefficients, Midway midway, ComplexPlane spectrum, boolean accumulate, Execution execution) {
        vertical.synthesize(coefficients, midway.down, false, execution);
        midway.down.transposeInto(midway.across, execution);
        horizontal.synthesize(midway.across, spectrum, accumulate, execution);
        keepRealPart(spectrum, 0);
        keepRealPart(spectrum, height / 2);
    }

    /** Makes a vertical frequency that is its own mirror image the spectrum of a real row. */
    private static void keepRealPart(ComplexPlane spectrum, int column) {
        Plane re = spectrum.real();
        Plane im = spectrum.imag();
        for (int row = 0; row <= re.height() / 2; row++) {
            int mirror = (re.height() - row) % re.height();
            float even = (re.row(row)[column] + re.row(mirror)[column]) / 2;
            float odd = (im.row(row)[column] - im.row(mirror)[column]) / 2;
            re.row(row)[column] = even;
            re.row(mirror)[column] = even;
            im.row(row)[column] = odd;
            im.row(mirror)[column] = -odd;
        }
    }
}
