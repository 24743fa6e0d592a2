package org.framelet.frames.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Shape;
import org.framelet.fft.ComplexPlane;
import org.framelet.fft.RealFft;
import org.framelet.frames.Band;
import org.framelet.frames.Coefficients;
import org.framelet.frames.Transform;

/**
 * Runs the double-precision transform and rounds the result. It serves what the vectorised banks do not: signals, sizes
 * with a large prime factor, and frames that are not filter banks.
 */
final class RoundedTransform implements FloatTransform {
    private final Transform transform;
    private final RealFft fft;
    private final ComplexPlane copy;
    private final Plane plane;
    private final double[] samples;
    private final Coefficients edited;
    private final List<Strip> strips = new ArrayList<>();

    RoundedTransform(Transform transform, RealFft fft) {
        Shape shape = transform.shape();
        this.transform = transform;
        this.fft = fft;
        this.copy = fft.newSpectrum();
        this.plane = Plane.of(shape);
        this.samples = new double[shape.planeSize()];
        this.edited = Coefficients.zeros(transform.bands());
        for (Band band : transform.bands()) {
            Plane real = Plane.of(band.shape());
            Band[] owners = new Band[real.width()];
            Arrays.fill(owners, band);
            strips.add(new Strip(real, band.complex() ? real.blank() : null, 0, real.height(), owners));
        }
    }

    @Override
    public List<Strip> strips() {
        return strips;
    }

    @Override
    public void analyze(ComplexPlane spectrum, Execution execution) {
        copy.set(spectrum);
        fft.inverse(copy, plane, execution);
        plane.writeTo(samples);
        Coefficients coefficients = transform.analyze(samples, execution);
        for (int band = 0; band < strips.size(); band++) {
            strips.get(band).real().readFrom(coefficients.real()[band]);
            Plane imag = strips.get(band).imag();
            if (imag != null) {
                imag.readFrom(coefficients.imag()[band]);
            }
        }
    }

    @Override
    public void synthesize(ComplexPlane spectrum, Execution execution) {
        for (int band = 0; band < strips.size(); band++) {
            strips.get(band).real().writeTo(edited.real()[band]);
            Plane imag = strips.get(band).imag();
            if (imag != null) {
                imag.writeTo(edited.imag()[band]);
            }
        }
        plane.readFrom(transform.synthesize(edited, execution));
        fft.forward(plane, spectrum, execution);
    }
}
