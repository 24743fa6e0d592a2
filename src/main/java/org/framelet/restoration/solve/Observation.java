package org.framelet.restoration.solve;

import java.util.Arrays;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.model.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Degraded channels as the solvers take them.
 *
 * @param data NaN where a sample is missing
 * @param filled the same with a first guess at those samples
 * @param periodic whether the data wraps around; if not, nothing is assumed about a blurred scene beyond its edges
 * @param missing the share of the samples that are missing
 */
public record Observation(
        Plane[] data, Plane[] filled, @Nullable Kernel blur, boolean periodic, double missing) {
    public static Observation of(Plane[] data, @Nullable Kernel blur, Boundary boundary, Execution execution) {
        double missing = 1 - Arrays.stream(data).mapToDouble(Plane::knownShare).sum() / data.length;
        Plane[] filled = missing == 0
                ? data
                : Arrays.stream(data).map(plane -> Infill.of(plane, execution)).toArray(Plane[]::new);
        return new Observation(data, filled, blur, boundary == Boundary.PERIODIC, missing);
    }

    public int height() {
        return data[0].height();
    }

    public int width() {
        return data[0].width();
    }

    /** How far the blur reaches up or down. */
    public int verticalReach() {
        return blur == null ? 0 : blur.rows() / 2;
    }

    public int horizontalReach() {
        return blur == null ? 0 : blur.columns() / 2;
    }
}
