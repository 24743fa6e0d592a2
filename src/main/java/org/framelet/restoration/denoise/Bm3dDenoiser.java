package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.patches.PatchTransform;

/** Both stages of BM3D. Each stage and each call lays its reference patches on a grid of the shift that it is given. */
final class Bm3dDenoiser implements Denoiser {
    private final Bm3dStage thresholding;
    private final Bm3dStage wiener;

    Bm3dDenoiser(int height, int width) {
        this.thresholding = new Bm3dStage(Bm3dStage.Grouping.FIRST_STAGE, false, height, width);
        this.wiener = new Bm3dStage(Bm3dStage.Grouping.SECOND_STAGE, true, height, width);
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        firstStage(noisy, noisy[0], noise, true, result, 1, execution.part(0, 0.4));
        secondStage(noisy, noise, result, 0, execution.part(0.4, 1));
    }

    /**
     * The basic estimate, from the groups that {@code guide} shows; the guide may be one of the result's planes.
     *
     * @param wavelets whether to use wavelets and not the DCT, which correlated noise rules out
     */
    void firstStage(
            Plane[] noisy, Plane guide, Noise noise, boolean wavelets, Plane[] result, int shift, Execution execution) {
        boolean white = noise.isWhite();
        thresholding.match(guide, shift, execution);
        thresholding.filter(
                noisy, null, noise, wavelets && white ? PatchTransform.WAVELET : PatchTransform.DCT, result, execution);
        execution.progress("denoise", 1);
    }

    /** Replaces a pilot estimate by the Wiener estimate that it implies. */
    void secondStage(Plane[] noisy, Noise noise, Plane[] pilot, int shift, Execution execution) {
        wiener.match(pilot[0], shift, execution);
        wiener.filter(noisy, pilot, noise, PatchTransform.DCT, pilot, execution);
        execution.progress("denoise", 1);
    }
}
