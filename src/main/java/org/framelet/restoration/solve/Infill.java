package org.framelet.restoration.solve;

import java.util.BitSet;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * A smooth first guess at missing samples, however large the hole: straight lines across a signal's gaps, and nearly
 * the harmonic surface across an image's, found from coarse to fine.
 */
public final class Infill {
    private static final int SWEEPS = 4;

    private Infill() {}

    /** Fills the NaNs of a plane, which must have a sample that is not NaN. */
    public static void fill(Plane plane, Execution execution) {
        BitSet gaps = plane.gaps();
        if (plane.height() == 1) {
            bridge(plane.row(0), plane.width());
        } else if (!gaps.isEmpty()) {
            Plane coarse = halve(plane, execution);
            fill(coarse, execution);
            int width = plane.width();
            for (int i = gaps.nextSetBit(0); i >= 0; i = gaps.nextSetBit(i + 1)) {
                plane.set(i, coarse.row(i / width / 2)[i % width / 2]);
            }
            // Alternate rows are relaxed in turn, so that no thread reads a row that another is writing.
            for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
                int parity = sweep % 2;
                plane.forEachRow(execution, y -> {
                    if (y % 2 == parity) {
                        relax(gaps.get(y * width, (y + 1) * width), plane, y);
                    }
                });
            }
        }
    }

    private static void bridge(float[] line, int length) {
        int previous = -1;
        for (int next = 0; next <= length; next++) {
            if (next < length && Float.isNaN(line[next])) {
                continue;
            }
            for (int i = previous + 1; i < next; i++) {
                float from = line[previous < 0 ? next : previous];
                float to = line[next == length ? previous : next];
                line[i] = from + (to - from) * (i - previous) / (next - previous);
            }
            previous = next;
        }
    }

    private static Plane halve(Plane data, Execution execution) {
        Plane half = new Plane((data.height() + 1) / 2, (data.width() + 1) / 2);
        half.forEachRow(execution, y -> {
            float[] upper = data.row(2 * y);
            float[] lower = data.row(Math.min(2 * y + 1, data.height() - 1));
            for (int x = 0; x < half.width(); x++) {
                float sum = 0;
                int known = 0;
                for (int corner = 0; corner < 4; corner++) {
                    float value = (corner < 2 ? upper : lower)[Math.min(2 * x + corner % 2, data.width() - 1)];
                    if (!Float.isNaN(value)) {
                        sum += value;
                        known++;
                    }
                }
                half.row(y)[x] = known == 0 ? Float.NaN : sum / known;
            }
        });
        return half;
    }

    private static void relax(BitSet gaps, Plane filled, int y) {
        float[] above = filled.row(Math.max(y - 1, 0));
        float[] row = filled.row(y);
        float[] below = filled.row(Math.min(y + 1, filled.height() - 1));
        int last = filled.width() - 1;
        for (int x = gaps.nextSetBit(0); x >= 0; x = gaps.nextSetBit(x + 1)) {
            row[x] = (above[x] + below[x] + row[Math.max(x - 1, 0)] + row[Math.min(x + 1, last)]) / 4;
        }
    }
}
