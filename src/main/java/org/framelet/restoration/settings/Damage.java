package org.framelet.restoration.settings;

/** A kind of damage. All but noise are also the names of repairs. */
public enum Damage {
    NOISE,
    /** Samples that have nothing to do with their neighbours. */
    IMPULSES,
    /** JPEG's blocks and ringing. */
    COMPRESSION,
    /** Rows or columns that a detector read too high or too low. */
    STRIPES
}
