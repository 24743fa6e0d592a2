package org.framelet.restoration.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the samples of one series lie in time.
 *
 * @param sound whether it is a recording
 * @param rate in hertz, or null where it is not known or not even
 * @param outages where the series goes on after a long pause
 * @param uneven the times in typical steps, if they lie on no even grid; otherwise null
 */
public record Spacing(boolean sound, @Nullable Double rate, int[] outages, double @Nullable [] uneven) {
    public static final Spacing UNKNOWN = new Spacing(false, null, new int[0], null);

    /** A step of so many usual ones is an outage. */
    private static final double OUTAGE = 2.5;

    /** A series is uneven if this share of its steps differs much from the step before. */
    private static final double IRREGULAR = 0.06;

    public static Spacing of(Timing timing) {
        double[] times = timing.times();
        if (times == null || times.length < 3) {
            return new Spacing(timing.sound(), timing.rate(), new int[0], null);
        }
        int n = times.length;
        double mean = (times[n - 1] - times[0]) / (n - 1);
        // Times that were rounded when they were written still lie within a step of a straight line.
        boolean straight =
                IntStream.range(0, n).allMatch(i -> Math.abs(times[i] - times[0] - i * mean) <= 0.51 * Math.abs(mean));
        double[] steps = IntStream.range(1, n)
                .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
                .toArray();
        double usual = straight ? Math.abs(mean) : Arrays.stream(steps).sorted().toArray()[steps.length / 2];
        if (!(usual > 0) || !Double.isFinite(mean / usual)) {
            return new Spacing(timing.sound(), timing.rate(), new int[0], null);
        }
        long irregular = IntStream.range(1, steps.length)
                .filter(i -> Math.abs(steps[i] - steps[i - 1]) > 0.3 * Math.max(steps[i], steps[i - 1]))
                .count();
        if (irregular > Math.max(4, IRREGULAR * n) && !(straight && isRounded(steps))) {
            double[] scaled = new double[n];
            for (int i = 1; i < n; i++) {
                scaled[i] = scaled[i - 1] + Math.min(steps[i - 1] / usual, 1e4);
            }
            return new Spacing(false, null, new int[0], scaled);
        }
        int[] outages = straight
                ? new int[0]
                : IntStream.range(1, n)
                        .filter(i -> steps[i - 1] > OUTAGE * usual
                                && steps[i - 1] > 2 * Math.min(steps[Math.max(0, i - 2)], steps[Math.min(n - 2, i)]))
                        .toArray();
        return new Spacing(
                timing.sound(),
                timing.rate() != null ? timing.rate() : timing.inSeconds() ? Double.valueOf(1 / usual) : null,
                outages,
                null);
    }

    /** Rounding leaves steps of two sizes only. */
    private static boolean isRounded(double[] steps) {
        DoubleSummaryStatistics sizes = Arrays.stream(steps).summaryStatistics();
        return Arrays.stream(steps)
                .allMatch(step -> Math.min(step - sizes.getMin(), sizes.getMax() - step) < 0.01 * sizes.getMax());
    }
}
