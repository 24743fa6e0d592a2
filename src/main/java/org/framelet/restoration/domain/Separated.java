package org.framelet.restoration.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.framelet.array.Boundary;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Shape;

/**
 * A line whose parts lie far apart in time. Each part is set between its own mirror images, so that no filter takes the
 * others for its neighbours.
 *
 * @param starts of the parts, and then the line's length
 */
public record Separated(int[] starts) implements Domain {
    private static final int MARGIN = 256;

    private int margin(int part) {
        return Math.min(MARGIN, starts[part + 1] - starts[part]);
    }

    @Override
    public Shape shapeOf(Shape outside) {
        return Shape.signal(
                outside.rows()
                        + 2
                                * IntStream.range(0, starts.length - 1)
                                        .map(this::margin)
                                        .sum(),
                outside.channels());
    }

    @Override
    public Plane[] enter(Plane[] planes, Execution execution) {
        Plane apart = Plane.of(shapeOf(Shape.signal(planes[0].width(), 1)));
        for (int part = 0, at = 0; part < starts.length - 1; part++) {
            int length = starts[part + 1] - starts[part];
            Boundary.SYMMETRIC.extend(
                    Arrays.copyOfRange(planes[0].row(0), starts[part], starts[part + 1]),
                    length,
                    apart.row(0),
                    at,
                    margin(part),
                    length + 2 * margin(part));
            at += length + 2 * margin(part);
        }
        return new Plane[] {apart};
    }

    @Override
    public Plane[] leave(Plane[] planes, Execution execution) {
        Plane joined = new Plane(1, starts[starts.length - 1]);
        for (int part = 0, at = 0; part < starts.length - 1; part++) {
            int length = starts[part + 1] - starts[part];
            System.arraycopy(planes[0].row(0), at + margin(part), joined.row(0), starts[part], length);
            at += length + 2 * margin(part);
        }
        return new Plane[] {joined};
    }
}
