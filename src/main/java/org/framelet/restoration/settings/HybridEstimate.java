package org.framelet.restoration.settings;

/** Which of the hybrid's results to return. */
public enum HybridEstimate {
    /** One round of both, taken as the pilot of a Wiener filter across groups of patches. The most accurate. */
    REFINED,
    /** The mean of the next two, the paper's hybrid3. */
    MEAN,
    /** BM3D, boosted by shrinkage: hybrid1. */
    BM3D,
    /** Shrinkage, boosted by BM3D: hybrid2. */
    SHRINK
}
