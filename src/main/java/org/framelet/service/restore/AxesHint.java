package org.framelet.service.restore;

import java.util.Optional;
import org.framelet.array.Axes;
import org.framelet.array.Shape;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Header;

/** Warns of an array whose shape suggests another order of axes than the one in which it is read. */
final class AxesHint {
    private static final int MOST_COLOURS = 4;
    private static final int MOST_TRACKS = 8;
    private static final int LEAST_SIDE = 16;

    private AxesHint() {}

    static Optional<String> of(Header data) {
        Shape shape = data.shape();
        return data.format() != Format.NPY
                ? Optional.empty()
                : advice(shape)
                        .map(advice -> "data of shape " + shape + " is read as axes=" + Axes.usualLetters(shape) + "; "
                                + advice);
    }

    private static Optional<String> advice(Shape shape) {
        int[] sizes = shape.dimensions();
        if (sizes.length == 2
                && sizes[0] <= MOST_TRACKS
                && sizes[1] >= 4 * LEAST_SIDE * sizes[0]
                && shape.size() > sizes[1]) {
            return Optional.of("if its rows are the channels of a signal, set axes=cn");
        }
        if (sizes.length < 3 || Math.min(sizes[1], sizes[2]) < LEAST_SIDE) {
            return Optional.empty();
        }
        if (sizes[0] <= MOST_COLOURS) {
            return Optional.of("if its channels come first, set axes=cyx");
        }
        // The two sides of a picture are more alike than either is to the number of its planes.
        boolean planesFirst =
                sizes[0] != sizes[1] && (sizes[1] == sizes[2] || 2L * sizes[0] <= Math.min(sizes[1], sizes[2]));
        return planesFirst ? Optional.of("if it is a stack of planes, set axes to zyx, tyx or cyx") : Optional.empty();
    }
}
