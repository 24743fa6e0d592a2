package org.framelet.restoration.settings;

/** A kind of damage. All but noise and blur are also the names of repairs. */
public enum Damage {
    NOISE,
    BLUR,
    /** Samples that have nothing to do with their neighbours. */
    IMPULSES,
    /** Peaks that were cut off at a limit. */
    CLIPPING,
    /** Stretches in which a signal went silent or stuck. */
    DROPOUTS,
    /** JPEG's blocks and ringing. */
    COMPRESSION,
    /** Rows or columns that a detector read too high or too low. */
    STRIPES,
    /** The tone of the mains, and its harmonics. */
    HUM,
    /** A baseline that wanders. */
    DRIFT
}
