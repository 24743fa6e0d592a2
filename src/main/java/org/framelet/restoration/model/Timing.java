package org.framelet.restoration.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * When the samples of a signal were taken.
 *
 * @param sound whether it is a recording, in which an outlier is damage and not news
 * @param rate in hertz, where the file or the caller states it
 * @param times of the rows of a table, rising or falling
 * @param inSeconds whether those are known to be seconds
 * @param series in a table that holds several, that of each row, numbered from 0
 */
public record Timing(
        boolean sound, @Nullable Double rate, double @Nullable [] times, boolean inSeconds, int @Nullable [] series) {
    public static final Timing NONE = new Timing(false, null, null, false, null);

    public static Timing ofSound(double rate) {
        return new Timing(true, rate, null, false, null);
    }

    /** The timing of some rows. */
    public Timing of(int[] rows) {
        double[] all = times;
        return new Timing(
                sound,
                rate,
                all == null
                        ? null
                        : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray(),
                inSeconds,
                null);
    }
}
