package org.framelet.fft;

import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * The float DFT of a real plane, of which only one half is computed and stored. How a spectrum is laid out is the
 * engine's choice, so callers combine spectra of one engine sample by sample. An instance owns scratch space and serves
 * one caller at a time.
 */
public sealed interface RealFft permits VectorFft, ScalarFft, VolumeFft {
    /** The fastest engine for a size. */
    static RealFft of(int height, int width) {
        return VectorFft.supports(height, width) ? new VectorFft(height, width) : new ScalarFft(height, width);
    }

    /** The engine for {@code depth} slices of this size, one below the other. Several need sizes that {@link VectorFft} takes. */
    static RealFft of(int depth, int height, int width) {
        return depth == 1 ? of(height, width) : new VolumeFft(depth, height, width);
    }

    ComplexPlane newSpectrum();

    void forward(Plane plane, ComplexPlane spectrum, Execution execution);

    /** Whether a column of a spectrum is its own mirror image; each of the others stands for two. */
    boolean isSelfConjugate(int column);

    /** Undoes {@link #forward}, and overwrites the spectrum on the way. */
    void inverse(ComplexPlane spectrum, Plane plane, Execution execution);
}
