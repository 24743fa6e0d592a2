package org.framelet.restoration.noise;

/**
 * The spectra of many small blocks of one channel, from which its noise is read. Noise is measured in the flattest
 * blocks; a block is judged flat by other frequencies than those measured, so that the choice does not bias the result.
 */
interface Survey {
    /** The number of blocks. */
    int count();

    /** The mean of each block. */
    float[] means();

    /** The energy of each block above its lowest frequencies. */
    float[] roughness();

    /** The level of the noise, if it is white. */
    double whiteSigma();

    /** The noise by frequency, if it is not. */
    NoiseSpectrum spectrum();

    /** Whether the flat blocks show noise that is not white, and that is unlikely to be part of the signal. */
    boolean looksCorrelated();
}
