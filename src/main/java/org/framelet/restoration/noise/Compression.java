package org.framelet.restoration.noise;

import static org.framelet.restoration.patches.PatchTransform.PIXELS;
import static org.framelet.restoration.patches.PatchTransform.SIDE;

import java.util.Arrays;
import org.framelet.array.Plane;
import org.framelet.restoration.patches.PatchTransform;

/**
 * Finds the trace of JPEG compression in the pixels, whatever file they came in: on the right grid of 8 by 8 blocks, the
 * DCT coefficients of the luminance are multiples of a step.
 */
final class Compression {
    /** The coefficient whose step is read: low enough to be used in a blurred picture. */
    private static final int COEFFICIENT = SIDE + 1;

    private static final int MOST_BLOCKS = 2048;
    private static final int LARGEST_STEP = 64;
    private static final float[] LUMINANCE = {0.299f, 0.587f, 0.114f};

    private Compression() {}

    /**
     * The quantisation step, or 0 if there is none.
     *
     * @param level the distance between two neighbouring sample values of the file
     */
    static double step(Plane[] planes, double level) {
        double step = 0;
        // In a picture that was turned upright, the grid starts from another corner.
        for (int corner = 0; corner < 4 && step == 0; corner++) {
            int top = corner / 2 * (planes[0].height() % SIDE);
            int left = corner % 2 * (planes[0].width() % SIDE);
            step = level * wholeStep(coefficients(planes, top, left), level);
        }
        return step;
    }

    private static float[] coefficients(Plane[] planes, int top, int left) {
        int across = (planes[0].width() - left) / SIDE;
        long blocks = (long) across * ((planes[0].height() - top) / SIDE);
        int count = (int) Math.min(blocks, MOST_BLOCKS);
        Plane batch = new Plane(PIXELS, count);
        for (int i = 0; i < count; i++) {
            long block = i * blocks / count;
            for (int channel = 0; channel < planes.length; channel++) {
                float weight = planes.length == 1 ? 1 : LUMINANCE[channel];
                for (int pixel = 0; pixel < PIXELS; pixel++) {
                    float[] row = planes[channel].row(top + (int) (block / across) * SIDE + pixel / SIDE);
                    batch.row(pixel)[i] += weight * row[left + (int) (block % across) * SIDE + pixel % SIDE];
                }
            }
        }
        PatchTransform.DCT.forward(batch.rows(), 0, batch.blank(), count);
        return Arrays.copyOf(batch.row(COEFFICIENT), count);
    }

    /** The largest step at whose multiples the coefficients gather; those that would round to zero say nothing. */
    private static int wholeStep(float[] coefficients, double level) {
        for (int step = LARGEST_STEP; step >= 2; step--) {
            int telling = 0;
            int near = 0;
            for (float coefficient : coefficients) {
                double multiple = Math.abs(coefficient) / level / step;
                if (multiple > 0.75) {
                    telling++;
                    near += Math.abs(multiple - Math.rint(multiple)) < Math.min(0.25, 0.7 / step) ? 1 : 0;
                }
            }
            if (telling >= 40 && near > 0.8 * telling) {
                return step;
            }
        }
        return 0;
    }
}
