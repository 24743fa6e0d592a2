package org.framelet.restoration.denoise;

import org.framelet.restoration.noise.LevelCurve;

/** The noise variance of each group of patches, relative to the spectrum's. The first channel's brightness sets it for all. */
final class GroupLevels {
    private final int lanes;
    private float[][] levels = new float[0][];

    GroupLevels(int lanes) {
        this.lanes = lanes;
    }

    void resize(int blocks) {
        if (levels.length < blocks) {
            levels = new float[blocks][lanes];
        }
    }

    /** Sets the levels of a block's {@code n} groups, whose brightnesses are {@code scale} times {@code sums}. */
    void measure(int block, LevelCurve curve, float[] sums, float scale, int n) {
        for (int group = 0; group < n; group++) {
            levels[block][group] = (float) curve.at(scale * sums[group]);
        }
    }

    float[] of(int block) {
        return levels[block];
    }
}
