package org.framelet.restoration.noise;

import java.util.Arrays;
import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * Where noise can be measured: blocks that are complete, and that are neither clipped nor partly constant, as a frame,
 * a caption or digital silence is. They are 8 by 8 in an image, and stretches of one row in a signal.
 *
 * @param corners {@code row * width + column} of each block's first sample
 * @param noiseless whether nearly every complete block is partly constant, as in a drawing or a screenshot
 */
record Blocks(int height, int width, int[] corners, boolean noiseless) {
    private static final int MOST_SAMPLES = 1 << 20;

    private static final int SILENT_RUN = 16;

    private enum State {
        INCOMPLETE,
        CLIPPED,
        USABLE
    }

    static Blocks find(Plane plane, Range range) {
        if (plane.height() > 1) {
            return find(plane, range, NoiseSpectrum.BINS, NoiseSpectrum.BINS);
        }
        return find(plane, range, 1, plane.width() < 256 ? 32 : 64);
    }

    static Blocks find(Plane plane, Range range, int height, int width) {
        int rows = plane.height() - height + 1;
        int columns = plane.width() - width + 1;
        if (rows < 1 || columns < 1) {
            return new Blocks(height, width, new int[0], false);
        }
        double sparsity = (double) rows * columns * height * width / MOST_SAMPLES;
        // An odd stride visits every phase of a JPEG's or a sensor's grid.
        int stride = height == 1
                ? (int) Math.max(width / 4.0, 2 * sparsity)
                : Math.max(3, (int) Math.ceil(Math.sqrt(sparsity)) | 1);
        int[] usable = new int[((rows - 1) / stride + 1) * ((columns - 1) / stride + 1)];
        int[] clipped = new int[usable.length];
        int usableCount = 0;
        int clippedCount = 0;
        int complete = 0;
        for (int y = 0; y < rows; y += stride) {
            for (int x = 0; x < columns; x += stride) {
                State state = state(plane, y, x, height, width, range);
                if (state == State.INCOMPLETE) {
                    continue;
                }
                complete++;
                if (height == 1 ? hasSilence(plane.row(0), x, width) : isPartlyConstant(plane, y, x, height)) {
                    continue;
                }
                if (state == State.CLIPPED) {
                    clipped[clippedCount++] = y * plane.width() + x;
                } else {
                    usable[usableCount++] = y * plane.width() + x;
                }
            }
        }
        boolean noiseless = complete > 0 && usableCount + clippedCount < 0.15 * complete;
        boolean enough = usableCount >= 0.1 * clippedCount;
        return new Blocks(
                height,
                width,
                enough ? Arrays.copyOf(usable, usableCount) : Arrays.copyOf(clipped, clippedCount),
                noiseless);
    }

    /** Those of the blocks that are complete in another channel too. */
    Blocks completeIn(Plane plane) {
        Range any = new Range(0, 0, false, false);
        return new Blocks(
                height,
                width,
                Arrays.stream(corners)
                        .filter(at -> state(plane, at / plane.width(), at % plane.width(), height, width, any)
                                != State.INCOMPLETE)
                        .toArray(),
                noiseless);
    }

    /** Whether there are enough for a survey. */
    boolean suffice() {
        return corners.length >= (height == 1 ? 4 : 40);
    }

    Survey survey(Plane plane, Execution execution) {
        return height == 1
                ? new SignalSurvey(plane, this)
                : new ImageSurvey(new Plane[] {plane}, new float[] {1}, corners, execution);
    }

    private static boolean hasSilence(float[] line, int start, int length) {
        for (int i = start + 1, run = 1; i < start + length; i++) {
            run = line[i] == line[i - 1] ? run + 1 : 1;
            if (run >= SILENT_RUN) {
                return true;
            }
        }
        return false;
    }

    /** A block counts as clipped when its own spread reaches a limit, which still shows after compression. */
    private static State state(Plane plane, int top, int left, int height, int width, Range range) {
        float origin = plane.row(top)[left];
        float sum = 0;
        float squares = 0;
        for (int y = top; y < top + height; y++) {
            float[] row = plane.row(y);
            for (int x = left; x < left + width; x++) {
                float value = row[x] - origin;
                sum += value;
                squares += value * value;
            }
        }
        if (Float.isNaN(sum)) {
            return State.INCOMPLETE;
        }
        float mean = sum / (height * width);
        double reach = 2.0 * Math.sqrt(Math.max(0, squares / (height * width) - mean * mean));
        boolean clipped = (range.clippedBelow() && origin + mean - reach < range.least())
                || (range.clippedAbove() && origin + mean + reach > range.most());
        return clipped ? State.CLIPPED : State.USABLE;
    }

    /** Whether some 3 by 3 square has one value. Even noise that is clipped half the time rarely leaves one. */
    private static boolean isPartlyConstant(Plane plane, int top, int left, int side) {
        for (int y = top + 1; y < top + side - 1; y++) {
            float[] row = plane.row(y);
            for (int x = left + 1; x < left + side - 1; x++) {
                float value = row[x];
                if (isRun(row, x, value) && isRun(plane.row(y - 1), x, value) && isRun(plane.row(y + 1), x, value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isRun(float[] row, int x, float value) {
        return row[x - 1] == value && row[x] == value && row[x + 1] == value;
    }
}
