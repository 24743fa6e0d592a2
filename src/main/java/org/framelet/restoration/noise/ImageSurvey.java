package org.framelet.restoration.noise;

import static org.framelet.restoration.patches.PatchTransform.PIXELS;
import static org.framelet.restoration.patches.PatchTransform.SIDE;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Vectors;
import org.framelet.restoration.patches.PatchTransform;

/**
 * The DCTs of 8 by 8 blocks of an image. Frequencies are grouped in rings by their distance from zero, in DCT indices.
 * The thresholds come from a dozen photographs and textures, clean and under filtered, resized and JPEG noise.
 */
final class ImageSurvey implements Survey {
    private static final double[] RING_EDGES = {0.5, 1.5, 2.5, 3.7, 5.2, 11};
    private static final int LOWEST = 0;
    private static final int LOW = 1;
    private static final int MIDDLE = 2;
    private static final int HIGH = 3;
    private static final int HIGHEST = 4;
    private static final float NEARLY_FLAT = 1.6f;
    private static final int BATCH = 512;

    private final int count;
    private final Plane power;
    private final float[] means;
    private final float[] energy;

    /** Per coefficient, the variance in the flat blocks and in all of them. */
    private final double[] flat = new double[PIXELS];

    /** The variance in the nearly flat blocks, as their largest values show it. */
    private final double[] peak = new double[PIXELS];

    private final double[] overall = new double[PIXELS];

    /** Surveys the sum of the planes times their weights. */
    ImageSurvey(Plane[] planes, float[] weights, int[] corners, Execution execution) {
        this.count = corners.length;
        this.power = new Plane(PIXELS, count);
        this.means = new float[count];
        execution.forRanges(count, BATCH, (from, to) -> transform(planes, weights, corners, from, to));
        this.energy = energy(k -> true);
        float limit = Quantiles.of(energy, count, Quantiles.flatShare(count, 0.08, 400));
        execution.forRanges(
                PIXELS,
                SIDE,
                (from, to) -> IntStream.range(Math.max(1, from), to).forEach(k -> measure(k, limit)));
    }

    private void transform(Plane[] planes, float[] weights, int[] corners, int from, int to) {
        int n = to - from;
        Plane batch = new Plane(PIXELS, n);
        float[][] pixels = batch.rows();
        for (int channel = 0; channel < planes.length; channel++) {
            Plane plane = planes[channel];
            for (int block = 0; block < n; block++) {
                int top = corners[from + block] / plane.width();
                int left = corners[from + block] % plane.width();
                for (int y = 0; y < SIDE; y++) {
                    float[] row = plane.row(top + y);
                    for (int x = 0; x < SIDE; x++) {
                        pixels[y * SIDE + x][block] += weights[channel] * row[left + x];
                    }
                }
            }
        }
        PatchTransform.DCT.forward(batch.rows(), 0, batch.blank(), n);
        Vectors.scale(batch.row(0), 1f / SIDE, batch.row(0), n);
        System.arraycopy(batch.row(0), 0, means, from, n);
        for (int k = 1; k < PIXELS; k++) {
            Vectors.multiply(batch.row(k), batch.row(k), batch.row(k), n);
            System.arraycopy(batch.row(k), 0, power.row(k), from, n);
        }
    }

    private void measure(int coefficient, float limit) {
        float[] row = power.row(coefficient);
        double magnitudes = 0;
        double squares = 1e-30;
        double cubes = 0;
        int chosen = 0;
        for (int block = 0; block < count; block++) {
            float rest = energy[block] - row[block];
            if (rest <= NEARLY_FLAT * limit) {
                double magnitude = Math.sqrt(row[block]);
                squares += row[block];
                cubes += row[block] * magnitude;
                magnitudes += rest <= limit ? magnitude : 0;
                chosen += rest <= limit ? 1 : 0;
            }
        }
        // Each gives a Gaussian's variance. The first is little moved by a stray edge. The second follows the largest
        // values, which are what a threshold must remove when compression has rounded all the others to zero.
        flat[coefficient] = Math.PI / 2 * Math.pow(magnitudes / chosen, 2);
        peak[coefficient] = Math.min(Math.PI / 8 * Math.pow(cubes / squares, 2), 4.0 * flat[coefficient]);
        overall[coefficient] = Vectors.sum(row, count) / count;
    }

    private float[] energy(IntPredicate included) {
        float[] sum = new float[count];
        IntStream.range(1, PIXELS).filter(included).forEach(k -> Vectors.add(sum, sum, power.row(k), count));
        return sum;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public float[] means() {
        return means;
    }

    @Override
    public float[] roughness() {
        return energy(k -> ring(k) >= MIDDLE);
    }

    @Override
    public double whiteSigma() {
        double variance = Math.min(mean(flat, HIGHEST), 1.1 * mean(flat, HIGH));
        // What the flat blocks hold at the lowest frequencies tells how much of the picture's texture they still hold.
        double leak = Math.max(0, mean(flat, LOWEST) - variance) / Math.max(texture(LOWEST), variance + 1e-12);
        return Math.sqrt(Math.max(0, variance - 0.6 * Math.min(leak, 1) * texture(HIGHEST)));
    }

    @Override
    public NoiseSpectrum spectrum() {
        double[] variances = peak.clone();
        // Shading is not noise, and noise levels off towards zero frequency.
        double ceiling = 1.5 * mean(peak, LOW);
        for (int k : new int[] {1, SIDE, SIDE + 1}) {
            variances[k] = Math.min(variances[k], ceiling);
        }
        variances[0] = (variances[1] + variances[SIDE]) / 2;
        return new NoiseSpectrum(variances);
    }

    @Override
    public boolean looksCorrelated() {
        double floor = mean(flat, HIGHEST);
        if (count < 400 || mean(flat, MIDDLE) < 1.4 * floor) {
            return false;
        }
        // A picture's spectrum keeps rising towards zero frequency, and its flattest blocks are far from equally flat.
        double firstSlope = (mean(flat, LOWEST) - floor) / (mean(flat, LOW) - floor);
        double secondSlope = (mean(flat, LOW) - floor) / (mean(flat, MIDDLE) - floor);
        boolean levelsOff = secondSlope < 2.2 || (secondSlope < 5.5 && firstSlope < 2.7);
        return levelsOff && Quantiles.of(energy, count, 0.02) > 0.5 * Quantiles.of(energy, count, 0.12);
    }

    private double texture(int ring) {
        return Math.max(0, mean(overall, ring) - mean(flat, ring));
    }

    private static double mean(double[] variances, int ring) {
        return IntStream.range(1, PIXELS)
                .filter(k -> ring(k) == ring)
                .mapToDouble(k -> variances[k])
                .average()
                .orElseThrow();
    }

    private static int ring(int coefficient) {
        double distance = Math.hypot(Math.floorDiv(coefficient, SIDE), coefficient % SIDE);
        int ring = 0;
        while (distance > RING_EDGES[ring + 1]) {
            ring++;
        }
        return ring;
    }
}
