package org.framelet.restoration.noise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
    private static final int BINS = 12;

    /** A bin within this share of a line lies on it. */
    private static final double TOLERANCE = 0.25;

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

    /**
     * Texture only ever adds to a bin's variance, so of the lines through two bins this takes the one that most bins lie
     * on and none lies far below, and then refits it to those bins.
     */
    private static Optional<Stabiliser> fitLine(double[] levels, double[] variances, boolean demanded) {
        int bins = levels.length;
        int[] best = {};
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < bins; a++) {
            for (int b = a + 1; b < bins; b++) {
                SimpleRegression candidate = through(new int[] {a, b}, levels, variances);
                double[] ratios = IntStream.range(0, bins)
                        .mapToDouble(bin -> variances[bin] / Math.max(candidate.predict(levels[bin]), 1e-12))
                        .toArray();
                double score = Arrays.stream(ratios)
                        .map(ratio ->
                                ratio < 1 ? 1 - (1 - ratio) / TOLERANCE : Math.max(0, 1 - (ratio - 1) / TOLERANCE))
                        .sum();
                if (score > bestScore) {
                    bestScore = score;
                    best = IntStream.range(0, bins)
                            .filter(bin -> Math.abs(ratios[bin] - 1) < TOLERANCE)
                            .toArray();
                }
            }
        }
        SimpleRegression line = through(best, levels, variances);
        double atMean = line.getIntercept();
        DoubleSummaryStatistics explained =
                Arrays.stream(best).mapToDouble(bin -> variances[bin]).summaryStatistics();
        double contrast = explained.getMax() / explained.getMin();
        if (!(atMean > 0) || !(contrast > 1.05) || (!demanded && (contrast < 1.8 || 2 * best.length < bins))) {
            return Optional.empty();
        }
        // Half the least variance measured: a root that ran down to zero would blow up the darkest samples' noise.
        double floor = Arrays.stream(variances).min().orElseThrow() / atMean / 2;
        return Optional.of(new Stabiliser(line.getSlope() / atMean, Math.max(0.01, Math.min(floor, 1))));
    }

    private static SimpleRegression through(int[] bins, double[] levels, double[] variances) {
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(bins).forEach(bin -> line.addData(levels[bin], variances[bin]));
        return line;
    }

    /** How much higher the level is 25 working units, half the data's spread, from the mean. */
    double noisierSide() {
        return Math.sqrt(1 + 25 * Math.abs(slope));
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
