package org.framelet.restoration.denoise;

import static org.framelet.restoration.patches.PatchTransform.PIXELS;

import org.framelet.array.Vectors;

/** The unscaled Haar transform across the members of groups, whose row {@code 64 member + k} holds coefficient k. */
final class Haar {
    private Haar() {}

    static void forward(float[][] rows, int coefficient, int members, int n) {
        for (int gap = 1; gap < members; gap *= 2) {
            stage(rows, coefficient, members, gap, n);
        }
    }

    /** Undoes {@link #forward} once each row has been divided by its {@link #gain}. */
    static void inverse(float[][] rows, int coefficient, int members, int n) {
        for (int gap = members / 2; gap >= 1; gap /= 2) {
            stage(rows, coefficient, members, gap, n);
        }
    }

    /** The squared norm of a basis vector, which is the number of members that it spans. */
    static int gain(int member, int members) {
        return member == 0 ? members : 2 * Integer.lowestOneBit(member);
    }

    private static void stage(float[][] rows, int coefficient, int members, int gap, int n) {
        for (int member = 0; member < members; member += 2 * gap) {
            Vectors.sumAndDifference(
                    rows[member * PIXELS + coefficient], rows[(member + gap) * PIXELS + coefficient], n);
        }
    }
}
