package org.framelet.codec.picture;

/** Unsigned samples of up to 32 bits that do not fill whole bytes, most significant bit first. */
public final class PackedBits {
    private PackedBits() {}

    public static void read(byte[] in, int at, int bits, double[] out, int count) {
        long held = 0;
        int heldBits = 0;
        int next = at;
        for (int i = 0; i < count; i++) {
            for (; heldBits < bits; heldBits += 8) {
                held = (held << 8) | (in[next++] & 0xFF);
            }
            heldBits -= bits;
            out[i] = (double) ((held >> heldBits) & ((1L << bits) - 1));
        }
    }

    /** Rounds, clips and packs {@code count} values from byte 0, filling the last byte with zeros. */
    public static void write(double[] in, int count, int bits, byte[] out) {
        long held = 0;
        int heldBits = 0;
        int next = 0;
        for (int i = 0; i < count; i++) {
            held = (held << bits) | Math.max(0, Math.min((1L << bits) - 1, Math.round(in[i])));
            for (heldBits += bits; heldBits >= 8; heldBits -= 8) {
                out[next++] = (byte) (held >> (heldBits - 8));
            }
        }
        if (heldBits > 0) {
            out[next] = (byte) (held << (8 - heldBits));
        }
    }

    /** Stretches values that run up to {@code most} over 0 to 255. */
    public static void widen(double[] values, int count, int most) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.rint(values[i] * 255 / most);
        }
    }
}
