package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.patches.PatchTransform;

/**
 * The hybrid as a prior: BM3D's first stage averaged with shrinkage. Within an iteration, more steps with this gain more
 * than fewer with a Wiener stage. The basis and the grid change from call to call, so that their artefacts average out.
 */
final class AveragedPrior implements Denoiser {
    private static final float SHRINK_SHARE = 0.3f;

    private final Denoiser shrink;
    private final Bm3dStage thresholding;
    private final Plane[] shrunk;
    private int calls;

    AveragedPrior(Denoiser shrink, Bm3dStage.Grouping grouping, int channels, int height, int width) {
        this.shrink = shrink;
        this.thresholding = new Bm3dStage(grouping, false, height, width);
        this.shrunk = Plane.stack(channels, height, width);
    }

    @Override
    public void restart() {
        calls = 0;
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        shrink.denoise(noisy, noise, shrunk, execution);
        thresholding.match(noisy[0], calls, execution);
        thresholding.filter(
                noisy, null, noise, calls++ % 3 == 1 ? PatchTransform.WAVELET : PatchTransform.DCT, result, execution);
        Plane.combine(result, 1 - SHRINK_SHARE, result, SHRINK_SHARE, shrunk, execution);
    }
}
