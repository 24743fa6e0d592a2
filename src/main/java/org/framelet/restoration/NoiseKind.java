package org.framelet.restoration;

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
    CAMERA
}
