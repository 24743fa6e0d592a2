package org.framelet.frames;

import java.util.List;

/**
 * Bands of an image transform that share one decimation D, each the product of a vertical filter a and a horizontal
 * filter b applied straight to the image (so a deep level lists the product of all its cascade's filters):
 *
 * <pre>
 * analysis:   c[p][q] = sum_mn x[m][n] conj(a~[m - D p]) conj(b~[n - D q])
 * synthesis:  x[m][n] = Re sum_banks sum_bands sum_pq c[p][q] a[m - D p] b[n - D q]
 * </pre>
 *
 * Any constant of the inverse, such as the 1/8 of directional packets, is part of the synthesis responses.
 *
 * @param complex whether coefficients are complex. If so, every vertical response is zero for N/2 &lt; n &lt; N; if
 *     not, every filter is real.
 * @param bands {@code bands[a][b]} is the position in {@link Transform#bands()} of the band that filters a and b give,
 *     or -1 if the transform leaves that pair out
 */
public record SeparableBank(
        int decimation, boolean complex, List<Channel> vertical, List<Channel> horizontal, int[][] bands) {
    /** One filter along one axis, sampled on that axis of the undecimated grid. */
    public record Channel(Response analysis, Response synthesis) {}
}
