package org.framelet.restoration.denoise;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.restoration.noise.Noise;

/**
 * The hybrid of appendix A.2 (Averbuch, Neittaanmaki and Zheludev): after a first round on the data, each of two
 * denoisers is run again on the mean of the data and the other's result.
 */
final class CrossBoosting implements Denoiser {
    private final Denoiser shrink;
    private final Denoiser bm3d;
    private final int rounds;
    private final float shrinkShare;
    private final Plane[] shrunk;
    private final Plane[] forShrink;
    private final Plane[] forBm3d;

    /** @param shrinkShare the weight of shrinkage's last result against BM3D's: 0, 1 or a half in the paper */
    CrossBoosting(Denoiser shrink, Denoiser bm3d, int rounds, float shrinkShare, int channels, int height, int width) {
        this.shrink = shrink;
        this.bm3d = bm3d;
        this.rounds = rounds;
        this.shrinkShare = shrinkShare;
        this.shrunk = Plane.stack(channels, height, width);
        this.forShrink = Plane.stackLike(shrunk);
        this.forBm3d = Plane.stackLike(shrunk);
    }

    @Override
    public void denoise(Plane[] noisy, Noise noise, Plane[] result, Execution execution) {
        shrink.denoise(noisy, noise, shrunk, execution);
        bm3d.denoise(noisy, noise, result, execution.step(0, rounds));
        for (int round = 1; round < rounds; round++) {
            Plane.combine(forShrink, 0.5f, noisy, 0.5f, result, execution);
            Plane.combine(forBm3d, 0.5f, noisy, 0.5f, shrunk, execution);
            // The mean holds half the noise and half of an estimate's error; the paper does not give these levels.
            shrink.denoise(forShrink, noise.times(0.5), shrunk, execution);
            bm3d.denoise(forBm3d, noise.times(0.58), result, execution.step(round, rounds));
        }
        Plane.combine(result, 1 - shrinkShare, result, shrinkShare, shrunk, execution);
    }
}
