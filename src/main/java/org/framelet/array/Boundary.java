package org.framelet.array;

/** What lies outside the data. */
public enum Boundary {
    /** {@code b c d | a b c d | a b c} */
    PERIODIC,
    /** {@code c b a | a b c d | d c b} */
    SYMMETRIC,
    /** {@code 0 0 0 | a b c d | 0 0 0} */
    ZERO,
    /** {@code ? ? ? | a b c d | ? ? ?}: nothing is assumed, so only restoration can use it. */
    OPEN;

    /** The index in {@code [0, length)} whose sample stands at {@code index}, or -1 if none does. */
    public int source(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        return switch (this) {
            case PERIODIC -> Math.floorMod(index, length);
            case SYMMETRIC -> {
                int phase = (int) Math.floorMod(index, 2L * length);
                yield phase < length ? phase : length - 1 - (phase - length);
            }
            case ZERO, OPEN -> -1;
        };
    }

    /** Writes {@code count} floats from {@code target[at]} on: a line of samples, {@code lead} places in, extended. */
    public void extend(float[] line, int length, float[] target, int at, int lead, int count) {
        System.arraycopy(line, 0, target, at + lead, length);
        for (int i = 0; i < count - length; i++) {
            int index = i < lead ? i - lead : i - lead + length;
            int source = source(index, length);
            target[at + lead + index] = source < 0 ? 0 : line[source];
        }
    }
}
