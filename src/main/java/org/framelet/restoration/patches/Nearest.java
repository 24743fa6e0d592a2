package org.framelet.restoration.patches;

/**
 * Picks the smallest of many distances, in order. Neighbouring searches have similar distances, so the last cut-off
 * discards most candidates in one pass. An instance is scratch space for one thread.
 */
final class Nearest {
    /** A key is a distance's float bits with the candidate's index in place of the lowest, so keys sort as ints. */
    private static final int INDEX_MASK = (1 << 11) - 1;

    /** Adding this to the bits of a float multiplies it by about 1.09. */
    private static final int SLACK = 1 << 20;

    private final int candidates;
    private final int[] keys;
    private int cutOff;

    Nearest(int candidates) {
        if (candidates > INDEX_MASK + 1) {
            throw new IllegalArgumentException("too many candidates: " + candidates);
        }
        this.candidates = candidates;
        this.keys = new int[candidates + 1];
    }

    /** Starts on an unrelated search. The cut-off only saves time: it never changes what is chosen. */
    void forget() {
        cutOff = Integer.MAX_VALUE;
    }

    /** The index of the candidate of a rank, from 0. */
    int get(int rank) {
        return keys[rank] & INDEX_MASK;
    }

    void select(float[] distances, int wanted) {
        int count = 0;
        for (long slack = SLACK; count < wanted; slack *= 4) {
            count = collect(distances, (int) Math.min(Integer.MAX_VALUE, cutOff + slack));
        }
        narrow(count, wanted);
        for (int i = 1; i < wanted; i++) {
            int key = keys[i];
            int j = i;
            for (; j > 0 && keys[j - 1] > key; j--) {
                keys[j] = keys[j - 1];
            }
            keys[j] = key;
        }
        cutOff = keys[wanted - 1];
    }

    /** Keeps the keys below a limit. Here and in {@link #narrow} a sign bit replaces a branch that is a coin toss. */
    private int collect(float[] distances, int limit) {
        int count = 0;
        for (int i = 0; i < candidates; i++) {
            int key = (Float.floatToRawIntBits(distances[i]) & (Integer.MAX_VALUE - INDEX_MASK)) | i;
            keys[count] = key;
            count += (key - limit) >>> 31;
        }
        return count;
    }

    /** Quickselect: moves the {@code wanted} smallest of the first {@code count} keys to the front. */
    private void narrow(int count, int wanted) {
        int from = 0;
        int to = count;
        while (from < wanted && to > wanted) {
            int middle = (from + to) >>> 1;
            int pivot = keys[middle];
            keys[middle] = keys[to - 1];
            int split = from;
            for (int i = from; i < to - 1; i++) {
                int key = keys[i];
                keys[i] = keys[split];
                keys[split] = key;
                split += (key - pivot) >>> 31;
            }
            keys[to - 1] = keys[split];
            keys[split] = pivot;
            if (split < wanted) {
                from = split + 1;
            } else {
                to = split;
            }
        }
    }
}
