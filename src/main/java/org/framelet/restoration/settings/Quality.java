package org.framelet.restoration.settings;

/** How much time to spend. Each step up costs at most ten times the one before. */
public enum Quality {
    FAST,
    BALANCED,
    BEST;

    /** The value that goes with this quality. */
    public int pick(int fast, int balanced, int best) {
        return switch (this) {
            case FAST -> fast;
            case BALANCED -> balanced;
            case BEST -> best;
        };
    }
}
