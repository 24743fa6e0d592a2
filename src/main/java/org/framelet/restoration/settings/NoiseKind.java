package org.framelet.restoration.settings;

/** What kind of noise the data has. */
public enum NoiseKind {
    /** Whatever the data shows; white if the caller gives its level. */
    AUTO,
    /** Of one level everywhere and at all frequencies. */
    WHITE,
    /** Stronger at some frequencies, as after demosaicing, resizing or compression. */
    CORRELATED,
    /** With a variance that is linear in the signal: photon noise plus read noise. */
    POISSON,
    /** Both correlated and Poisson. */
    CAMERA,
    /** In proportion to the signal, as in radar and ultrasound. */
    SPECKLE,
    /** On a raw picture whose pixels take turns among the colours, in a pattern of 2 by 2. */
    MOSAIC,
    /** On an angle, which wraps around. */
    PHASE;

    public boolean isCorrelated() {
        return this == CORRELATED || this == CAMERA;
    }

    /** Whether the level depends on the signal. */
    public boolean varies() {
        return this == POISSON || this == CAMERA || this == SPECKLE;
    }

    /** Whether it is of the kinds that do not combine with others. */
    public boolean isSpecial() {
        return this == SPECKLE || this == MOSAIC || this == PHASE;
    }

    /** The kind of a whole whose parts have these; the first that is special names it. */
    public static NoiseKind joined(NoiseKind first, NoiseKind next) {
        if (first.isSpecial() || next.isSpecial()) {
            return first.isSpecial() ? first : next;
        }
        return of(first.isCorrelated() || next.isCorrelated(), first.varies() || next.varies());
    }

    /** The ordinary kind with these properties. */
    public static NoiseKind of(boolean correlated, boolean varies) {
        return correlated ? (varies ? CAMERA : CORRELATED) : (varies ? POISSON : WHITE);
    }
}
