package org.framelet.frames.fast;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.fft.ComplexPlane;
import org.framelet.fft.RealFft;
import org.framelet.fft.VectorFft;
import org.framelet.frames.Band;
import org.framelet.frames.SeparableBank;
import org.framelet.frames.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Any frame as the solvers see it: a map between the spectrum of a plane and float coefficients, which it holds itself.
 * A signal is a plane of one row. An instance serves one caller at a time.
 */
public interface FloatTransform {
    /**
     * Rows of coefficients in which each column belongs to one band.
     *
     * @param imag null for real coefficients
     * @param bands the band of each column; null where the column is no part of the frame and is ignored
     */
    record Strip(
            Plane real,
            @Nullable Plane imag,
            int firstRow,
            int rows,
            @Nullable Band[] bands) {}

    /** The fastest form of a transform, on the spectra of {@code fft}. */
    static FloatTransform of(Transform transform, RealFft fft) {
        // Real channels travel in pairs, in which the rounding of a far larger one would drown the other.
        DoubleSummaryStatistics norms =
                transform.bands().stream().mapToDouble(Band::norm).summaryStatistics();
        boolean vectorise = fft instanceof VectorFft && norms.getMax() < 1e4 * norms.getMin();
        return (vectorise ? transform.banks() : Optional.<List<SeparableBank>>empty())
                .<FloatTransform>map(banks -> new BankTransform(banks, transform.bands()))
                .orElseGet(() -> new RoundedTransform(transform, fft));
    }

    List<Strip> strips();

    /** Sets the coefficients. */
    void analyze(ComplexPlane spectrum, Execution execution);

    /** Sets the spectrum from the coefficients, and may overwrite them. */
    void synthesize(ComplexPlane spectrum, Execution execution);
}
