package org.framelet.fft;

import java.util.ArrayList;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.TableCache;

/**
 * The unscaled complex float DFT of every column of a block of rows at once, for lengths with no prime factor above 5.
 * Each butterfly runs along whole rows, which the JIT vectorises, and the output is put in order by exchanging row
 * references, which moves no samples. Immutable.
 */
public final class ColumnFft {
    private static final TableCache<Integer, ColumnFft> PLANS = new TableCache<>(plan -> 64 + 24L * plan.length);

    /** A block with fewer samples is not worth splitting between threads. */
    private static final int LEAST_PARALLEL = 1 << 15;

    private final int length;
    private final int[] radices;
    private final float[][] twiddles;

    /** Pairs of rows whose exchange, in turn, undoes the digit reversal. */
    private final int[] exchanges;

    private ColumnFft(int length) {
        if (!Fft.isSmooth(length)) {
            throw new IllegalArgumentException("length must have no prime factor above 5, but is " + length);
        }
        this.length = length;
        this.radices = radices(length);
        this.twiddles = new float[radices.length][];
        for (int stage = 0, size = length; stage < radices.length; size /= radices[stage++]) {
            twiddles[stage] = twiddles(size, radices[stage]);
        }
        this.exchanges = exchanges();
    }

    public static ColumnFft of(int length) {
        return PLANS.get(length, ColumnFft::new);
    }

    /** Transforms the block of rows that starts at {@code first}. */
    public void forward(ComplexPlane plane, int first, Execution execution) {
        transform(plane.real().rows(), plane.imag().rows(), first, plane.width(), execution);
    }

    /** Undoes {@link #forward} but for a factor: the result is {@code length} times too large. */
    public void inverse(ComplexPlane plane, int first, Execution execution) {
        transform(plane.imag().rows(), plane.real().rows(), first, plane.width(), execution);
    }

    private void transform(float[][] re, float[][] im, int first, int width, Execution execution) {
        if (execution.threads() > 1 && radices.length > 1 && (long) length * width >= LEAST_PARALLEL) {
            int gap = length / radices[0];
            execution.forRanges(gap, (gap + 3) / 4, (from, to) -> butterflies(re, im, first, 0, gap, from, to, width));
            execution.forEach(radices[0], part -> descend(re, im, first + part * gap, 1, gap, width));
        } else if (length > 1) {
            descend(re, im, first, 0, length, width);
        }
        exchange(re, first);
        exchange(im, first);
    }

    /** Goes depth first, so that the later stages work within the cache. */
    private void descend(float[][] re, float[][] im, int first, int stage, int size, int width) {
        int gap = size / radices[stage];
        butterflies(re, im, first, stage, gap, 0, gap, width);
        for (int at = first; gap > 1 && at < first + size; at += gap) {
            descend(re, im, at, stage + 1, gap, width);
        }
    }

    private void butterflies(float[][] re, float[][] im, int first, int stage, int gap, int from, int to, int width) {
        int radix = radices[stage];
        float[] w = twiddles[stage];
        for (int k = from; k < to; k++) {
            Butterflies.transform(radix, re, im, first + k, gap, width);
            for (int j = 1, t = 2 * (radix - 1) * k; j < radix && k > 0; j++, t += 2) {
                Butterflies.rotate(re[first + k + j * gap], im[first + k + j * gap], w[t], w[t + 1], width);
            }
        }
    }

    private void exchange(float[][] rows, int first) {
        for (int i = 0; i < exchanges.length; i += 2) {
            float[] row = rows[first + exchanges[i]];
            rows[first + exchanges[i]] = rows[first + exchanges[i + 1]];
            rows[first + exchanges[i + 1]] = row;
        }
    }

    private static int[] radices(int length) {
        List<Integer> radices = new ArrayList<>();
        int rest = length;
        for (int radix : new int[] {4, 2, 3, 5}) {
            for (; rest % radix == 0; rest /= radix) {
                // One radix 4 goes first, to split the work between threads, and one last, where it needs no twiddles.
                radices.add(Math.min(1, radices.size()), radix);
            }
        }
        return radices.stream().mapToInt(Integer::intValue).toArray();
    }

    private static float[] twiddles(int size, int radix) {
        float[] w = new float[2 * (radix - 1) * (size / radix)];
        for (int k = 0, t = 0; k < size / radix; k++) {
            for (int j = 1; j < radix; j++) {
                w[t++] = (float) Math.cos(2 * Math.PI * j * k / size);
                w[t++] = (float) -Math.tan(2 * Math.PI * j * k / size);
            }
        }
        return w;
    }

    private int[] exchanges() {
        int[] frequencyAt = new int[length];
        for (int frequency = 0; frequency < length; frequency++) {
            int position = 0;
            int rest = frequency;
            for (int radix : radices) {
                position = position * radix + rest % radix;
                rest /= radix;
            }
            frequencyAt[position] = frequency;
        }
        List<Integer> pairs = new ArrayList<>();
        for (int position = 0; position < length; position++) {
            while (frequencyAt[position] != position) {
                int home = frequencyAt[position];
                pairs.add(position);
                pairs.add(home);
                frequencyAt[position] = frequencyAt[home];
                frequencyAt[home] = home;
            }
        }
        return pairs.stream().mapToInt(Integer::intValue).toArray();
    }
}
