package org.framelet.restoration.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.framelet.array.Plane;
import org.framelet.restoration.model.Mask;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.noise.Range;
import org.framelet.restoration.settings.Damage;

/**
 * Finds a limit at which far more samples lie than just inside it, in runs. The crest of a tone has a few equal samples
 * too, but as many just below them, and a square wave has nothing between its limits.
 */
final class ClippingDetector {
    /** Dither and a change of depth move a flat top by up to this share of the range. */
    private static final double FLAT = 5e-5;

    /** The pile is compared with so many bins of its own width just inside it, and must be this many times their mean. */
    private static final int INSIDE = 24;

    private static final double PILE = 10;

    /** A limiter leaves fewer flat samples than this share, which cannot be heard. */
    private static final double AUDIBLE = 2e-4;

    private static final double LEAST_BETWEEN = 0.02;

    private ClippingDetector() {}

    static Optional<Clipping> examine(Subject subject) {
        // Measurements have natural limits, such as a humidity of 100%.
        if (!subject.spacing().sound() && !subject.isSuspectedOf(Damage.CLIPPING)) {
            return Optional.empty();
        }
        Plane[] planes = subject.planes();
        Workpiece workpiece = subject.workpiece();
        BitSet[] above = new BitSet[planes.length];
        BitSet[] below = new BitSet[planes.length];
        double[][] limits = new double[planes.length][];
        for (int k = 0; k < planes.length; k++) {
            Range range = subject.ranges()[k];
            above[k] = pile(planes[k], range, 1);
            below[k] = pile(planes[k], range, -1);
            if (above[k].cardinality() + below[k].cardinality() > (1 - LEAST_BETWEEN) * subject.length()
                    || (!(above[k].isEmpty() && below[k].isEmpty()) && isStepped(planes[k], range))) {
                above[k].clear();
                below[k].clear();
            }
            limits[k] = new double[] {
                (range.least() - workpiece.zero(k)) * workpiece.unit(),
                (range.most() - workpiece.zero(k)) * workpiece.unit()
            };
        }
        double share = Stream.of(above, below)
                        .flatMap(Arrays::stream)
                        .mapToDouble(BitSet::cardinality)
                        .sum()
                / (double) workpiece.shape().size();
        if (share == 0) {
            return Optional.empty();
        }
        Evidence evidence = share < AUDIBLE ? Evidence.FAINT : Evidence.CLEAR;
        return Optional.of(new Clipping(above, below, limits, share, evidence))
                .filter(found -> found.isPartOf(workpiece));
    }

    /** The samples at one extreme, if they are a pile. */
    private static BitSet pile(Plane plane, Range range, int sign) {
        float limit = sign > 0 ? range.most() : range.least();
        float[] line = plane.row(0);
        float flat = (float) (FLAT * range.span());
        float nearest = Float.MAX_VALUE;
        BitSet marks = new BitSet();
        for (int i = 0; i < plane.width(); i++) {
            float distance = sign * (limit - line[i]);
            if (distance <= flat) {
                marks.set(i);
            } else if (distance < nearest) {
                nearest = distance;
            }
        }
        // Coarse whole numbers lie further apart than the tolerance.
        float width = Math.max(flat, Math.min(nearest, (float) range.span() / 200));
        int count = marks.cardinality();
        if (count < 6 || count <= 1.3 * Mask.runs(marks)) {
            return new BitSet();
        }
        int inside = 0;
        for (int i = 0; i < plane.width(); i++) {
            float distance = sign * (limit - line[i]);
            inside += distance > flat && distance <= INSIDE * width ? 1 : 0;
        }
        // The crest of a slow tone holds as many samples as the next four bins, and the rest hold fewer and fewer.
        return count > PILE * inside / INSIDE ? marks : new BitSet();
    }

    /** Whether the signal mostly stands still between its limits too, as synthesised squares and their silences do. */
    private static boolean isStepped(Plane plane, Range range) {
        float[] line = plane.row(0);
        int moving = 0;
        int entries = 0;
        int leaps = 0;
        for (int i = 1; i < plane.width(); i++) {
            boolean atLimit = line[i] == range.most() || line[i] == range.least();
            moving += line[i] != line[i - 1] && !atLimit ? 1 : 0;
            entries += line[i] != line[i - 1] && atLimit ? 1 : 0;
            leaps += atLimit && Math.abs(line[i] - line[i - 1]) > 0.9 * range.span() ? 1 : 0;
        }
        return moving < entries || 2 * leaps > entries;
    }
}
