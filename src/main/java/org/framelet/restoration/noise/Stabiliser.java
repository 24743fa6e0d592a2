package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * The generalised Anscombe transform for noise whose variance is proportional to {@code 1 + slope x}: it has slope 1 at
 * x = 0, the data's mean, and gives the noise everywhere the level that it has there.
 *
 * @param floor the relative variance below which the transform continues as a straight line
 */
record Stabiliser(double slope, double floor) {
    private static final int BINS = 10;
    private static final int LEAST_BLOCKS_PER_BIN = 60;

    /**
     * Fits the variance of the flatter blocks against their brightness.
     *
     * @param demanded whether the caller says that the noise is of this kind; if not, the evidence must be clear
     */
    static Optional<Stabiliser> fit(Survey survey, boolean demanded) {
        int count = survey.count();
        int bins = Math.min(BINS, count / (demanded ? 8 : LEAST_BLOCKS_PER_BIN));
        if (bins < (demanded ? 2 : BINS / 2)) {
            return Optional.empty();
        }
        float[] means = survey.means();
        float[] roughness = survey.roughness();
        double[] levels = new double[bins];
        double[] variances = new double[bins];
        float[] members = new float[count];
        float[] edges = Quantiles.edges(means, count, bins);
        for (int bin = 0; bin < bins; bin++) {
            int n = 0;
            for (int block = 0; block < count; block++) {
                if (means[block] >= edges[bin] && means[block] <= edges[bin + 1]) {
                    levels[bin] += means[block];
                    members[n++] = roughness[block];
                }
            }
            levels[bin] /= n;
            variances[bin] = Quantiles.of(members, n, 0.15) + 1e-12;
        }
        return fitLine(levels, variances, demanded);
    }

    /** Texture only ever adds to a bin, so the bins that lie furthest above the line are dropped in turn. */
    private static Optional<Stabiliser> fitLine(double[] levels, double[] variances, boolean demanded) {
        boolean[] dropped = new boolean[levels.length];
        SimpleRegression line = new SimpleRegression();
        for (int round = 0; round <= levels.length / 4; round++) {
            if (round > 0) {
                int worst = IntStream.range(0, levels.length)
                        .filter(bin -> !dropped[bin])
                        .boxed()
                        .max((a, b) -> Double.compare(
                                variances[a] - line.predict(levels[a]), variances[b] - line.predict(levels[b])))
                        .orElseThrow();
                dropped[worst] = true;
            }
            line.clear();
            IntStream.range(0, levels.length)
                    .filter(bin -> !dropped[bin])
                    .forEach(bin -> line.addData(levels[bin], variances[bin]));
        }
        double atMean = line.getIntercept();
        double first = line.predict(levels[0]);
        double last = line.predict(levels[levels.length - 1]);
        double contrast = Math.max(first, last) / Math.max(Math.min(first, last), 0.01 * atMean);
        double misfit = IntStream.range(0, levels.length)
                .mapToDouble(bin -> Math.abs(variances[bin] - line.predict(levels[bin])) / atMean)
                .average()
                .orElseThrow();
        if (!(atMean > 0) || !(contrast > 1.05) || (!demanded && (contrast < 1.6 || misfit > 0.15))) {
            return Optional.empty();
        }
        // Half the least variance measured: a root that ran down to zero would blow up the darkest samples' noise.
        double floor = Arrays.stream(variances).min().orElseThrow() / atMean / 2;
        return Optional.of(new Stabiliser(line.getSlope() / atMean, Math.max(0.01, Math.min(floor, 1))));
    }

    void apply(Plane plane, Execution execution) {
        double knee = Math.sqrt(floor);
        plane.forEachRow(execution, row -> {
            float[] x = plane.row(row);
            for (int i = 0; i < plane.width(); i++) {
                double variance = 1 + slope * x[i];
                double root = variance > floor ? Math.sqrt(variance) : knee + (variance - floor) / (2 * knee);
                x[i] = (float) (2 * (root - 1) / slope);
            }
        });
    }

    /** Undoes the transform on an estimate of its mean, adding back what the root's curvature took from that mean. */
    void undo(Plane plane, double sigma, Execution execution) {
        double knee = Math.sqrt(floor);
        double bias = slope * sigma * sigma / 4;
        plane.forEachRow(execution, row -> {
            float[] x = plane.row(row);
            for (int i = 0; i < plane.width(); i++) {
                double root = 1 + slope * x[i] / 2;
                double variance = root > knee ? root * root : floor + 2 * knee * (root - knee);
                x[i] = (float) ((variance - 1) / slope + bias * Math.max(0, Math.min(1, root / knee / 2)));
            }
        });
    }
}
