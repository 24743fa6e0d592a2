package org.framelet.codec.webp;

import java.util.Arrays;

/** The compressed header of a VP8 key frame: segments, filter, partitions, quantisers and probabilities, in that order. */
final class Vp8Settings {
    static final int LUMA_AFTER_DC = 0;
    static final int DC = 1;
    static final int CHROMA = 2;
    static final int LUMA = 3;
    private static final int SEGMENTS = 4;

    final boolean hasSegmentMap;
    final int[] segmentProbabilities = {255, 255, 255};
    final boolean simpleFilter;
    final int sharpness;
    final int partitions;
    /** By segment and block type, the steps of the first coefficient and of the others. */
    final int[][][] steps = new int[SEGMENTS][][];

    final int[] tokens = Vp8Tables.TOKENS.clone();
    /** The chance that a macroblock has coefficients, or -1 if all do. */
    final int skipProbability;

    private final int[] segmentLevels = new int[SEGMENTS];
    private final int[] levelChanges = new int[8];
    private final boolean absolute;
    private final int level;

    Vp8Settings(BoolReader in) {
        in.unsigned(2);
        boolean segmented = in.flag();
        hasSegmentMap = segmented && in.flag();
        boolean hasSegmentData = segmented && in.flag();
        absolute = hasSegmentData && in.flag();
        int[] segmentQuantisers = new int[SEGMENTS];
        if (hasSegmentData) {
            Arrays.setAll(segmentQuantisers, i -> in.optionalSigned(7));
            Arrays.setAll(segmentLevels, i -> in.optionalSigned(6));
        }
        if (hasSegmentMap) {
            Arrays.setAll(segmentProbabilities, i -> in.flag() ? in.unsigned(8) : 255);
        }
        simpleFilter = in.flag();
        level = in.unsigned(6);
        sharpness = in.unsigned(3);
        boolean adjusted = in.flag();
        if (adjusted && in.flag()) {
            Arrays.setAll(levelChanges, i -> in.optionalSigned(6));
        }
        partitions = 1 << in.unsigned(2);
        int quantiser = in.unsigned(7);
        int[] changes = new int[5];
        Arrays.setAll(changes, i -> in.optionalSigned(4));
        Arrays.setAll(steps, segment -> stepsOf(segmentQuantisers[segment] + (absolute ? 0 : quantiser), changes));
        in.flag();
        Arrays.setAll(tokens, i -> in.bit(Vp8Tables.TOKEN_UPDATES[i]) ? in.unsigned(8) : tokens[i]);
        skipProbability = in.flag() ? in.unsigned(8) : -1;
    }

    /** The strength of the loop filter for a macroblock, which is {@code divided} if each of its blocks has its own mode. */
    int filterLevel(int segment, boolean divided) {
        int own = segmentLevels[segment] + (absolute ? 0 : level) + levelChanges[0] + (divided ? levelChanges[4] : 0);
        return level == 0 ? 0 : Math.max(0, Math.min(63, own));
    }

    private static int[][] stepsOf(int index, int[] changes) {
        int[] luma = {step(Vp8Tables.DC_STEPS, index + changes[0]), step(Vp8Tables.AC_STEPS, index)};
        int[] dc = {
            2 * step(Vp8Tables.DC_STEPS, index + changes[1]),
            Math.max(8, step(Vp8Tables.AC_STEPS, index + changes[2]) * 155 / 100)
        };
        int[] chroma = {
            Math.min(132, step(Vp8Tables.DC_STEPS, index + changes[3])), step(Vp8Tables.AC_STEPS, index + changes[4])
        };
        return new int[][] {luma, dc, chroma, luma};
    }

    private static int step(int[] table, int index) {
        return table[Math.max(0, Math.min(127, index))];
    }
}
