package org.framelet.codec.media;

import org.jspecify.annotations.Nullable;

/**
 * What a table says about its rows of samples. Each array has one entry for each row, and nobody may change it.
 *
 * @param times finite, and rising or falling within each series at nine steps in ten, though they may repeat; null if
 *     the table has no time or other axis. Dates count from 1970 in UTC.
 * @param inSeconds whether the times are known to be seconds; otherwise they are in the axis column's own units
 * @param series in a table that holds several series in one column, that of each row, numbered from 0 as they first
 *     appear; otherwise null
 */
public record Timeline(double @Nullable [] times, boolean inSeconds, int @Nullable [] series) {
    /** Of samples that are simply in order. */
    public static final Timeline NONE = new Timeline(null, false, null);
}
