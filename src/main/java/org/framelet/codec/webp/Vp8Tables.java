package org.framelet.codec.webp;

import org.framelet.codec.media.Constants;

/** The constant tables that RFC 6386 prescribes, flat and row-major. */
final class Vp8Tables {
    static final int[] DC_STEPS = load("dc-steps");
    static final int[] AC_STEPS = load("ac-steps");
    /** By block type (4), band (8), context (3) and tree node (11). */
    static final int[] TOKENS = load("token-probabilities");

    static final int[] TOKEN_UPDATES = load("token-update-probabilities");
    /** By the mode above (10), the mode to the left (10) and tree node (9). */
    static final int[] BLOCK_MODES = load("block-mode-probabilities");

    private Vp8Tables() {}

    private static int[] load(String name) {
        return Constants.words(Vp8Tables.class, "vp8-tables.properties", name).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
