package org.framelet.codec.webp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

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
        Properties tables = new Properties();
        try (InputStream in = Objects.requireNonNull(Vp8Tables.class.getResourceAsStream("vp8-tables.properties"))) {
            tables.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Pattern.compile(" +")
                .splitAsStream(tables.getProperty(name, ""))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
