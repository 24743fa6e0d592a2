package org.framelet.restoration.signal;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Quantiles;

/**
 * The slow wander under a signal: Whittaker's smoother, which passes half of a wave of the given period, refitted with
 * less weight on the samples that stand away from it (Eilers, 2003).
 *
 * @param period in samples
 * @param side 1 if the signal is peaks that rise from the baseline, -1 if they hang from it, and 0 if it swings about it
 */
public record Baseline(double period, int side) {
    /** The smoother works on the means of so many parts of a period. */
    private static final int PARTS = 32;

    private static final int ROUNDS = 12;

    /** The baseline under each sample of a line without gaps. */
    public float[] under(Plane signal, Execution execution) {
        float[] line = signal.row(0);
        int length = signal.width();
        int part = (int) Math.max(1, period / PARTS);
        int parts = (length + part - 1) / part;
        float[] baseline = new float[length];
        float[] distances = new float[Math.min(length, 4096)];
        double scale = Double.POSITIVE_INFINITY;
        for (int round = 0; round < (side == 0 ? 3 : ROUNDS); round++) {
            execution.checkCancelled();
            double[] weights = new double[parts];
            double[] sums = new double[parts];
            for (int i = 0; i < length; i++) {
                double away = (line[i] - baseline[i]) / scale;
                double weight =
                        side == 0 ? 1 / (1 + away * away / 16) : side * away < 0 ? 1 : 1 / (1 + Math.pow(away / 2, 4));
                weights[i / part] += weight / part;
                sums[i / part] += weight * line[i] / part;
            }
            double[] nodes = smooth(weights, sums, Math.pow(period / part / (2 * Math.PI), 4));
            for (int i = 0; i < length; i++) {
                double place = (i + 0.5) / part - 0.5;
                int node = (int) Math.max(0, Math.min(parts - 2, place));
                baseline[i] =
                        (float) (nodes[node] + (place - node) * (nodes[Math.min(node + 1, parts - 1)] - nodes[node]));
            }
            int count = 0;
            for (int i = 0; i < distances.length; i++) {
                int at = (int) ((long) i * length / distances.length);
                distances[count] = Math.abs(line[at] - baseline[at]);
                // Beside peaks, only the other side shows the noise.
                count += side * (line[at] - baseline[at]) <= 0 && count < distances.length - 1 ? 1 : 0;
            }
            scale = 1.48 * Quantiles.median(distances, count) + 1e-6;
        }
        return baseline;
    }

    /** Solves (W + stiffness D'D) z = sums for the second differences D, by elimination within the five diagonals. */
    private static double[] smooth(double[] weights, double[] sums, double stiffness) {
        int n = weights.length;
        double[][] bands = new double[3][n + 2];
        double[] stencil = {1, -2, 1};
        for (int i = 0; i < n; i++) {
            bands[0][i] += weights[i] + 1e-9;
            for (int a = 0; a < 3 && i + 2 < n; a++) {
                for (int b = a; b < 3; b++) {
                    bands[b - a][i + a] += stiffness * stencil[a] * stencil[b];
                }
            }
        }
        double[] z = Arrays.copyOf(sums, n + 2);
        for (int i = 0; i < n; i++) {
            for (int a = 1; a < 3; a++) {
                double factor = bands[a][i] / bands[0][i];
                for (int b = a; b < 3; b++) {
                    bands[b - a][i + a] -= factor * bands[b][i];
                }
                z[i + a] -= factor * z[i];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            z[i] = (z[i] - bands[1][i] * z[i + 1] - bands[2][i] * z[i + 2]) / bands[0][i];
        }
        return z;
    }
}
