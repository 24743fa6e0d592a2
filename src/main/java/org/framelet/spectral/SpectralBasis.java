package org.framelet.spectral;

/**
 * The orthonormal basis Q in which spectra are taken to be sparse. Jointly it is the DCT across the bands, whose
 * component l is the weaker the higher l is; band by band it is the identity.
 *
 * @param literal whether the iteration is the paper's, which has no preconditioner
 */
record SpectralBasis(int bands, boolean joint, boolean literal) {
    private static final double WEIGHT_GROWTH = 0.8;

    /** The entry of Q. */
    double at(int component, int band) {
        if (!joint) {
            return component == band ? 1 : 0;
        }
        return Math.sqrt((component == 0 ? 1.0 : 2.0) / bands) * Math.cos(Math.PI * component * (band + 0.5) / bands);
    }

    /** The component's weight in the l1 norm. */
    double weight(int component) {
        return joint ? Math.pow(1 + component, literal ? 1 : WEIGHT_GROWTH) : 1;
    }

    /**
     * The component's entry in the diagonal preconditioner P, which lets the linear step move weak components little. It
     * changes the speed of the iteration and not its limit.
     */
    double mobility(int component) {
        return joint && !literal ? Math.pow(1 + component, -2) : 1;
    }
}
