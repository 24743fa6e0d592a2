package org.framelet.fft;

import java.util.function.Consumer;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Scratch;
import org.framelet.array.Vectors;

/**
 * The engine for a volume, held as one tall plane with slice below slice. Each slice is transformed, and then each row of
 * their spectra across the slices. The spectrum is stacked in the same way.
 */
final class VolumeFft implements RealFft {
    private final int depth;
    private final int height;
    private final int width;
    private final ColumnFft deep;
    private final Scratch<VectorFft> engines;

    /** No size may have a prime factor above 5, and the height must be even. */
    VolumeFft(int depth, int height, int width) {
        this.depth = depth;
        this.height = height;
        this.width = width;
        this.deep = ColumnFft.of(depth);
        this.engines = new Scratch<>(() -> new VectorFft(height, width));
    }

    @Override
    public ComplexPlane newSpectrum() {
        return new ComplexPlane(depth * width, height / 2 + 1);
    }

    @Override
    public boolean isSelfConjugate(int column) {
        return column == 0 || column == height / 2;
    }

    @Override
    public void forward(Plane plane, ComplexPlane spectrum, Execution execution) {
        execution.forEach(
                depth,
                z -> engines.use(engine -> reordering(
                        spectrum,
                        z * width,
                        1,
                        width,
                        slice -> engine.forward(plane.view(z * height, 1, height), slice, Execution.serial()))));
        execution.forEach(
                width,
                row -> reordering(spectrum, row, width, depth, column -> deep.forward(column, 0, Execution.serial())));
    }

    @Override
    public void inverse(ComplexPlane spectrum, Plane plane, Execution execution) {
        execution.forEach(
                width,
                row -> reordering(spectrum, row, width, depth, column -> deep.inverse(column, 0, Execution.serial())));
        execution.forEach(
                depth,
                z -> engines.use(engine -> reordering(spectrum, z * width, 1, width, slice -> {
                    Plane out = plane.view(z * height, 1, height);
                    engine.inverse(slice, out, Execution.serial());
                    for (float[] row : out.rows()) {
                        Vectors.scale(row, 1f / depth, row, width);
                    }
                })));
    }

    /** Runs a transform on some rows, and keeps the order in which it leaves them. */
    private static void reordering(
            ComplexPlane whole, int first, int step, int count, Consumer<ComplexPlane> transform) {
        ComplexPlane part = new ComplexPlane(
                whole.real().view(first, step, count), whole.imag().view(first, step, count));
        transform.accept(part);
        for (int i = 0; i < count; i++) {
            whole.real().rows()[first + i * step] = part.real().row(i);
            whole.imag().rows()[first + i * step] = part.imag().row(i);
        }
    }
}
