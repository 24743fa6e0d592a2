package org.framelet.restoration.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.solve.Infill;

/**
 * Carries the tones of a recording through its gaps (Janssen, Veldhuis and Vries, 1986). It fits a linear predictor to the
 * sound around a gap, fills the gap so that the predictor's error is least, and repeats.
 */
public final class GapFiller {
    /** The solution's time grows with the square of a gap's length, so a longer one is filled from each end this far. */
    private static final double LONGEST_SECONDS = 0.2;

    /** The predictor spans at most this, which resolves a piano's partials. */
    private static final double ORDER_SECONDS = 0.046;

    private static final int ROUNDS = 5;

    private final double rate;

    public GapFiller(double rate) {
        this.rate = Math.min(rate, 96_000);
    }

    private record Gap(int from, int to) {}

    /** Fills the NaNs of a line. */
    public void fill(Plane signal, Execution execution) {
        BitSet missing = signal.gaps();
        float[] line = signal.row(0);
        Infill.fill(signal, execution);
        int longest = (int) Math.max(64, LONGEST_SECONDS * rate);
        List<List<Gap>> groups = new ArrayList<>();
        for (int from = missing.nextSetBit(0); from >= 0; from = missing.nextSetBit(missing.nextClearBit(from))) {
            int to = missing.nextClearBit(from);
            if (to - from > 8) {
                Arrays.fill(line, from, to, 0);
            }
            for (Gap gap : to - from <= 2 * longest
                    ? List.of(new Gap(from, to))
                    : List.of(new Gap(from, from + longest), new Gap(to - longest, to))) {
                // Gaps that lie close together share a predictor.
                if (groups.isEmpty() || gap.to - groups.get(groups.size() - 1).get(0).from > order(gap.to - gap.from)) {
                    groups.add(new ArrayList<>());
                }
                groups.get(groups.size() - 1).add(gap);
            }
        }
        for (int i = 0; i < groups.size(); i++) {
            execution.progress("restore", (double) i / groups.size());
            fill(line, signal.width(), groups.get(i), execution);
        }
    }

    private int order(int gap) {
        return (int) Math.max(16, Math.min(ORDER_SECONDS * rate, ORDER_SECONDS * rate / 4 + 16.0 * gap));
    }

    private void fill(float[] line, int length, List<Gap> gaps, Execution execution) {
        int widest = gaps.stream().mapToInt(gap -> gap.to - gap.from).max().orElseThrow();
        int order = Math.max(1, Math.min(order(widest), length / 4));
        int first = Math.max(0, gaps.get(0).from - 4 * order - widest);
        double[] stretch = new double[Math.min(length, gaps.get(gaps.size() - 1).to + 4 * order + widest) - first];
        Arrays.setAll(stretch, i -> line[first + i]);
        for (int round = 0; round < (widest > 2 * order ? 2 : ROUNDS); round++) {
            double[] weights = Autoregression.weights(Autoregression.fit(stretch, order));
            for (Gap gap : gaps) {
                execution.checkCancelled();
                Autoregression.interpolate(stretch, gap.from - first, gap.to - first, weights);
            }
        }
        for (Gap gap : gaps) {
            for (int at = gap.from; at < gap.to; at++) {
                line[at] = (float) stretch[at - first];
            }
        }
    }
}
