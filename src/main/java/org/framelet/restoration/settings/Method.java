package org.framelet.restoration.settings;

/** What is assumed about the clean data. */
public enum Method {
    /** Sparsity in a frame, minimised by split Bregman iteration. */
    SBI,
    /** Shrinkage of complex wavelet packets (qWPdn). */
    SHRINK,
    /** Block matching and 3D filtering. */
    BM3D,
    /** Shrinkage and BM3D boosting each other. */
    HYBRID
}
