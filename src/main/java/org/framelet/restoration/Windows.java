package org.framelet.restoration;

import org.framelet.fft.Fft;
import org.framelet.restoration.denoise.ImageDenoisers;
import org.framelet.restoration.solve.Axis;
import org.framelet.restoration.solve.Tiling;

/** The windows that the denoisers work in. */
final class Windows {
    /** With its margins a window then fills a grid of 768, whose working set still stays near the caches. */
    private static final int LARGEST_IMAGE = 768;

    private static final int LARGEST_SIGNAL = 1 << 20;

    /** Cross-fading takes the middle third, so each window's outer third covers the reach of packets and matching. */
    private static final int IMAGE_OVERLAP = 48;

    private static final int SIGNAL_OVERLAP = 3 << 14;
    private static final int RIM = 12;

    private Windows() {}

    static Tiling forDenoising(int height, int width, boolean line) {
        if (line) {
            return new Tiling(
                    Axis.wrapping(1), Axis.cover(width, new Axis.Needs(0, SIGNAL_OVERLAP, LARGEST_SIGNAL, 1, 1)));
        }
        Axis.Needs needs = new Axis.Needs(
                0, IMAGE_OVERLAP, LARGEST_IMAGE - ImageDenoisers.MARGINS, ImageDenoisers.STEP, ImageDenoisers.MARGINS);
        return new Tiling(Axis.cover(height, needs), Axis.cover(width, needs));
    }

    /** Windows that are periodic grids, with room for the blur's reach. */
    static Tiling forIterating(
            int height, int width, int verticalReach, int horizontalReach, boolean periodic, boolean line) {
        if (line) {
            // Shorter windows than for denoising, so that those without a gap can be skipped.
            Axis.Needs needs = new Axis.Needs(
                    horizontalReach == 0 ? 0 : 2 * horizontalReach + RIM,
                    SIGNAL_OVERLAP / 2 + 9 * horizontalReach,
                    LARGEST_SIGNAL / 4,
                    2,
                    horizontalReach == 0 ? 2 : 0);
            return new Tiling(Axis.wrapping(1), Axis.cover(width, needs));
        }
        return new Tiling(imageAxis(height, verticalReach, periodic), imageAxis(width, horizontalReach, periodic));
    }

    private static Axis imageAxis(int length, int reach, boolean periodic) {
        if (periodic && length <= LARGEST_IMAGE && length % ImageDenoisers.STEP == 0 && Fft.isSmooth(length)) {
            return Axis.wrapping(length);
        }
        return Axis.cover(
                length,
                new Axis.Needs(2 * reach + RIM, 2 * IMAGE_OVERLAP + 9 * reach, LARGEST_IMAGE, ImageDenoisers.STEP, 0));
    }
}
