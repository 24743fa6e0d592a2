package org.framelet.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.framelet.codec.media.Bytes;

/** Seeded damage for the fuzz tests. {@code -Dframelet.mutations} sets how many copies of each input get it. */
public final class Mutations {
    public static final int ROUNDS = Integer.getInteger("framelet.mutations", 20);
    private static final int[] EXTREMES = {0, 1, -1, 0x7FFF, 0xFFFF, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private Mutations() {}

    /** Replaces a few characters, or pairs of them, by others from the alphabet. */
    public static String mutate(String original, String alphabet, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
        }
        return text.toString();
    }

    /** Changes a few places, mostly near the ends, where headers and directories are. */
    public static byte[] mutate(byte[] original, Random random) {
        byte[] file = random.nextInt(10) == 0
                ? Arrays.copyOf(original, 5 + random.nextInt(Math.min(200, original.length)))
                : original.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int offset = random.nextInt(
                    Math.min(file.length - 3, new int[] {64, 256, 1024, file.length}[random.nextInt(4)]));
            int at = random.nextInt(4) == 0 ? file.length - 4 - offset : offset;
            if (random.nextInt(3) == 0) {
                ByteBuffer.wrap(file)
                        .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            } else if (random.nextInt(4) == 0) {
                file[at] = (byte) ('0' + random.nextInt(10));
            } else {
                file[at] = (byte) random.nextInt(random.nextBoolean() ? 256 : 17);
            }
        }
        return file;
    }

    /** Mends the checksums of a PNG file, so that the damage reaches the parser behind them. */
    static byte[] withChecksums(byte[] file) {
        ByteBuffer chunks = ByteBuffer.wrap(file);
        int at = 8;
        while (Bytes.match(file, 1, "PNG")
                && at + 12 <= file.length
                && chunks.getInt(at) >= 0
                && chunks.getInt(at) <= file.length - at - 12) {
            CRC32 sum = new CRC32();
            sum.update(file, at + 4, 4 + chunks.getInt(at));
            at += 12 + chunks.getInt(at);
            chunks.putInt(at - 4, (int) sum.getValue());
        }
        return file;
    }
}
