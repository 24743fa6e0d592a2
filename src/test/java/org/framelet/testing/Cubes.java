package org.framelet.testing;

import java.util.Random;
import org.framelet.array.Samples;
import org.framelet.array.Shape;

/** Generated spectral cubes, with values from 0 to 1. */
public final class Cubes {
    private static final int DISCS = 24;

    private Cubes() {}

    /** Shaded discs, some striped, that overlap on a backdrop. Each has a reflectance of a slope and a bump. */
    public static Samples scene(int rows, int columns, int bands, long seed) {
        Random random = new Random(seed);
        Samples cube = Samples.zeros(new Shape(Shape.Kind.IMAGE, rows, columns, bands, true), Samples.Precision.SINGLE);
        for (int disc = 0; disc <= DISCS; disc++) {
            double[] spectrum = reflectance(bands, random);
            double top = random.nextDouble();
            double left = random.nextDouble();
            double radius = disc == 0 ? 2 : 0.05 + 0.2 * random.nextDouble();
            double stripes = disc % 4 == 3 ? 40 + 60 * random.nextDouble() : 0;
            for (int i = 0; i < rows * columns; i++) {
                int row = i / columns;
                double down = (double) row / rows - top;
                double across = (double) (i % columns) / columns - left;
                double distance = Math.hypot(down, across) / radius;
                double shade = (1 - 0.4 * distance * distance) * (0.9 + 0.1 * Math.cos(stripes * (down + across)));
                for (int band = 0; band < bands && distance < 1; band++) {
                    cube.set(band, i, shade * spectrum[band]);
                }
            }
        }
        return cube;
    }

    private static double[] reflectance(int bands, Random random) {
        double blue = 0.05 + 0.35 * random.nextDouble();
        double red = 0.05 + 0.35 * random.nextDouble();
        double height = 0.6 * random.nextDouble();
        double centre = random.nextDouble();
        double width = 0.12 + 0.2 * random.nextDouble();
        double[] spectrum = new double[bands];
        for (int band = 0; band < bands; band++) {
            double at = (band + 0.5) / bands;
            spectrum[band] = blue + (red - blue) * at + height * Math.exp(-Math.pow((at - centre) / width, 2) / 2);
        }
        return spectrum;
    }

    /** In decibels, for a peak of 1. */
    public static double psnr(Samples cube, Samples truth) {
        double sum = 0;
        for (int band = 0; band < truth.shape().channels(); band++) {
            for (int i = 0; i < truth.shape().planeSize(); i++) {
                sum += Math.pow(cube.get(band, i) - truth.get(band, i), 2);
            }
        }
        return -10 * Math.log10(sum / (double) truth.shape().size());
    }
}
