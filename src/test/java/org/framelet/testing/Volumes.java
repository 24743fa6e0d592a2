package org.framelet.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.framelet.array.Axes;
import org.framelet.array.Samples;
import org.framelet.array.Shape;

/** Generated stacks. */
public final class Volumes {
    private Volumes() {}

    /** A value for each plane, row and column. */
    public interface Field {
        double at(int plane, int y, int x);
    }

    public static Samples of(String letters, Field field, int... dimensions) {
        Shape shape = Axes.of(letters, dimensions).shape();
        Samples samples = Samples.zeros(shape, Samples.Precision.SINGLE);
        for (int plane = 0; plane < shape.channels(); plane++) {
            for (int i = 0; i < shape.planeSize(); i++) {
                samples.set(plane, i, field.at(plane, i / shape.columns(), i % shape.columns()));
            }
        }
        return samples;
    }

    /** Balls of values up to 200 with soft edges, scattered through a box. Slices are {@code spacing} pixels apart. */
    public static Field balls(int seed, int side, int depth, double spacing) {
        Random random = new Random(seed);
        double[][] balls = new double[(int) (side * side * (depth * spacing + 12) / 3000)][];
        Arrays.setAll(balls, i -> new double[] {
            random.nextDouble() * (depth * spacing + 12) - 6,
            random.nextDouble() * side,
            random.nextDouble() * side,
            3 + 5 * random.nextDouble(),
            60 + 140 * random.nextDouble()
        });
        return (z, y, x) -> {
            double value = 0;
            for (double[] ball : balls) {
                double dz = z * spacing - ball[0];
                double distance = Math.sqrt(dz * dz + (y - ball[1]) * (y - ball[1]) + (x - ball[2]) * (x - ball[2]));
                value = Math.max(value, ball[4] * Math.max(0, Math.min(1, 0.5 + (ball[3] - distance) / 1.5)));
            }
            return 20 + value;
        };
    }

    /** Three materials, each with a smooth spectrum of its own. */
    public static Field materials(int side, int bands) {
        Field[] maps = {balls(1, side, 1, 20), balls(2, side, 1, 20), balls(3, side, 1, 20)};
        return (band, y, x) -> IntStream.range(0, maps.length)
                .mapToDouble(k -> maps[k].at(0, y, x) * (1 + 0.7 * Math.cos((k + 1) * 2.0 * band / bands + k)))
                .sum();
    }

    /** A copy with each sample changed. */
    public static Samples mapped(Samples samples, Change change) {
        Samples copy = samples.copy();
        int columns = samples.shape().columns();
        for (int plane = 0; plane < samples.shape().channels(); plane++) {
            for (int i = 0; i < samples.shape().planeSize(); i++) {
                copy.set(plane, i, change.of(samples.get(plane, i), plane, i / columns, i % columns));
            }
        }
        return copy;
    }

    /** What becomes of a value at a place. */
    public interface Change {
        double of(double value, int plane, int y, int x);
    }

    public static Samples noisy(Samples samples, double sigma) {
        Random random = new Random(7);
        return mapped(samples, (value, plane, y, x) -> value + sigma * random.nextGaussian());
    }

    /** The root mean square of the difference. */
    public static double error(Samples result, Samples truth) {
        double sum = 0;
        for (int plane = 0; plane < truth.shape().channels(); plane++) {
            for (int i = 0; i < truth.shape().planeSize(); i++) {
                sum += Math.pow(result.get(plane, i) - truth.get(plane, i), 2);
            }
        }
        return Math.sqrt(sum / (double) truth.shape().size());
    }
}
