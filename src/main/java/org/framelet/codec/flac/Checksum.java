package org.framelet.codec.flac;

/** FLAC's two cyclic redundancy checks. Over bytes that end with their own checksum, each gives 0. */
enum Checksum {
    HEADER(8, 0x07),
    FRAME(16, 0x8005);

    private final int bits;

    @SuppressWarnings("ImmutableEnumChecker") // Filled once, and never handed out.
    private final int[] table = new int[256];

    Checksum(int bits, int polynomial) {
        this.bits = bits;
        for (int i = 0; i < table.length; i++) {
            int sum = i << (bits - 8);
            for (int bit = 0; bit < 8; bit++) {
                sum = (sum << 1) ^ (((sum >> (bits - 1)) & 1) * polynomial);
            }
            table[i] = sum;
        }
    }

    int of(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum = (sum << 8) ^ table[((sum >> (bits - 8)) ^ bytes[i]) & 0xFF];
        }
        return sum & ((1 << bits) - 1);
    }
}
