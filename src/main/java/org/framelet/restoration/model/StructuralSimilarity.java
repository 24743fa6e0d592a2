package org.framelet.restoration.model;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.framelet.array.Samples;

/**
 * SSIM of one channel (Wang, Bovik, Sheikh and Simoncelli, 2004): a Gaussian window of 11 samples and deviation 1.5,
 * at every position where it fits. An axis shorter than the window gets as much of it as fits.
 */
final class StructuralSimilarity {
    private static final int WINDOW = 11;
    private static final int MOMENTS = 5;

    private final Samples data;
    private final Samples reference;
    private final int channel;
    private final double unit;
    private final double origin;
    private final double c1;
    private final double c2;
    private final double[] down;
    private final double[] across;
    private final int width;

    /** Values are divided by {@code unit}, their largest magnitude, before they are squared. */
    StructuralSimilarity(Samples data, Samples reference, int channel, double peak, double unit) {
        this.data = data;
        this.reference = reference;
        this.channel = channel;
        this.unit = unit;
        // Variances are taken about a sample, so that a large offset does not cancel their digits.
        this.origin = reference.get(channel, 0) / unit;
        double relativePeak = Math.max(1e-50, Math.min(1e50, peak / unit));
        this.c1 = Math.pow(0.01 * relativePeak, 2);
        this.c2 = Math.pow(0.03 * relativePeak, 2);
        this.down = window(data.shape().rows());
        this.across = window(data.shape().columns());
        this.width = data.shape().columns() - across.length + 1;
    }

    double mean(Execution execution) {
        int height = data.shape().rows() - down.length + 1;
        int grain = Math.max(128, 65536 / width);
        double[] sums = new double[(height + grain - 1) / grain];
        execution.forRanges(height, grain, (from, to) -> sums[from / grain] = sum(from, to));
        return Arrays.stream(sums).sum() / height / width;
    }

    private double sum(int from, int to) {
        double[][][] recent = new double[down.length][MOMENTS][width];
        double[][] local = new double[MOMENTS][width];
        double sum = 0;
        for (int row = from; row < to + down.length - 1; row++) {
            filterRow(row, recent[row % down.length]);
            int top = row - down.length + 1;
            if (top < from) {
                continue;
            }
            for (int moment = 0; moment < MOMENTS; moment++) {
                Arrays.fill(local[moment], 0);
                for (int k = 0; k < down.length; k++) {
                    double[] source = recent[(top + k) % down.length][moment];
                    for (int i = 0; i < width; i++) {
                        local[moment][i] += down[k] * source[i];
                    }
                }
            }
            for (int i = 0; i < width; i++) {
                sum += similarity(local[0][i], local[1][i], local[2][i], local[3][i], local[4][i]);
            }
        }
        return sum;
    }

    private double similarity(double x, double y, double xx, double yy, double xy) {
        double meanX = x + origin;
        double meanY = y + origin;
        double luminance = (2 * meanX * meanY + c1) / (meanX * meanX + meanY * meanY + c1);
        double spread = Math.max(0, (xx - x * x) + (yy - y * y));
        return luminance * (Math.max(-spread, Math.min(spread, 2 * (xy - x * y))) + c2) / (spread + c2);
    }

    private void filterRow(int row, double[][] moments) {
        int start = row * data.shape().columns();
        for (int i = 0; i < width; i++) {
            for (double[] moment : moments) {
                moment[i] = 0;
            }
            for (int k = 0; k < across.length; k++) {
                double x = data.get(channel, start + i + k) / unit - origin;
                double y = reference.get(channel, start + i + k) / unit - origin;
                moments[0][i] += across[k] * x;
                moments[1][i] += across[k] * y;
                moments[2][i] += across[k] * x * x;
                moments[3][i] += across[k] * y * y;
                moments[4][i] += across[k] * x * y;
            }
        }
    }

    private static double[] window(int length) {
        double[] weights = new double[Math.min(WINDOW, length)];
        Arrays.setAll(weights, k -> Math.exp(-Math.pow((k - (weights.length - 1) / 2.0) / 1.5, 2) / 2));
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
