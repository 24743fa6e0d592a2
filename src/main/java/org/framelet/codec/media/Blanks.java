package org.framelet.codec.media;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.framelet.array.Samples;

/**
 * The cells that a file declares to hold no data, such as the sea around a map of heights.
 *
 * @param value what the samples hold there; it may be NaN
 * @param planes for each channel, the indices of those cells
 */
public record Blanks(double value, List<BitSet> planes) {
    /** The cells of {@code samples} that hold this value. */
    public static Blanks of(Samples samples, double value) {
        List<BitSet> planes = new ArrayList<>();
        for (int channel = 0; channel < samples.shape().channels(); channel++) {
            BitSet plane = new BitSet();
            for (int i = samples.shape().planeSize() - 1; i >= 0; i--) {
                double sample = samples.get(channel, i);
                if (sample == value || (Double.isNaN(value) && Double.isNaN(sample))) {
                    plane.set(i);
                }
            }
            planes.add(plane);
        }
        return new Blanks(value, planes);
    }

    /**
     * What to store for a sample that converts to {@code stored}, where {@code mark} means no data. Blank cells, and gaps
     * among integers, get the mark. Data that would round to it move one step away.
     */
    double store(int channel, int index, double sample, double stored, Depth depth, double mark) {
        if (Double.isNaN(sample)) {
            return depth.isFloat() ? sample : mark;
        }
        if (sample == value && planes.get(channel).get(index)) {
            return mark;
        }
        if (depth.isFloat() || depth.round(stored) != mark) {
            return stored;
        }
        return mark == depth.most() || (stored < mark && mark > depth.least()) ? mark - 1 : mark + 1;
    }
}
