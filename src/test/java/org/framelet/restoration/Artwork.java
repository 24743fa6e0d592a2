package org.framelet.restoration;

import static org.framelet.restoration.Trials.at;
import static org.framelet.restoration.Trials.bytes;
import static org.framelet.restoration.Trials.drawn;
import static org.framelet.restoration.Trials.picture;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.framelet.array.Samples;

/** Generated pictures whose fine detail is easily taken for noise or for impulses. */
public final class Artwork {
    private Artwork() {}

    /** Lines of made-up letters, 5 by 7 pixels with soft strokes, too dense to leave a flat block. */
    static Samples print(int side, double paper, double ink) {
        Random random = new Random(4);
        double[][] cover = new double[side + 12][side + 12];
        for (int top = 1; top < side; top += 10) {
            for (int left = 1; left < side; left += 6) {
                for (int stroke = 0; stroke < 3; stroke++) {
                    boolean upright = stroke != 1;
                    int y = top + (upright ? random.nextInt(2) : 3 * random.nextInt(3));
                    int x = left + (upright ? random.nextInt(4) : 0);
                    double shift = random.nextDouble() / 2;
                    // Some strokes are a single dot, as over an i.
                    int length = random.nextInt(12) == 0 ? 1 : upright ? 6 : 4;
                    for (int i = 0; i < length; i++) {
                        cover[y + (upright ? i : 0)][x + (upright ? 0 : i)] += length == 1 ? 1 : 1 - shift;
                        cover[y + (upright ? i : 1)][x + (upright ? 1 : i)] += length == 1 ? 0 : shift;
                    }
                }
            }
        }
        return bytes(drawn(side, side, (y, x) -> paper + (ink - paper) * Math.min(1, cover[(int) y][(int) x])));
    }

    /** Overlapping disks of all sizes, whose spectrum and edges are like a sharp photograph's. */
    public static Samples leaves(int side) {
        Random random = new Random(3);
        Samples picture = drawn(side, side, (y, x) -> 128);
        for (int leaf = 0; leaf < side * side / 60; leaf++) {
            double radius = Math.min(40, 4 / Math.sqrt(random.nextDouble()));
            double row = side * random.nextDouble();
            double column = side * random.nextDouble();
            double gray = 30 + 195 * random.nextDouble();
            for (int y = (int) Math.max(0, row - radius); y < Math.min(side, row + radius); y++) {
                for (int x = (int) Math.max(0, column - radius); x < Math.min(side, column + radius); x++) {
                    double cover = Math.max(0, Math.min(1, radius - Math.hypot(y - row, x - column)));
                    picture.set(0, y * side + x, cover * gray + (1 - cover) * at(picture, y, x));
                }
            }
        }
        return picture;
    }

    /** Random black and white squares of {@code module} pixels. */
    static Samples code(int side, int module) {
        Random random = new Random(5);
        Samples modules = drawn(side, side, (y, x) -> random.nextBoolean() ? 255 : 0);
        return drawn(side, side, (y, x) -> at(modules, y / module, x / module));
    }

    static Samples halftone(int side) {
        Samples scene = picture(side, side, 1);
        return drawn(side, side, (y, x) -> at(scene, y, x) > 128 + 64 * (Math.sin(y + x) + Math.sin(y - x)) ? 255 : 0);
    }

    /** Sixty Gaussian spots of this deviation on a background of 1000, the brightest some thousands high. */
    static Samples stars(int side, double width) {
        Random random = new Random(6);
        double[][] stars = Stream.generate(() -> new double[] {
                    side * random.nextDouble(), side * random.nextDouble(), 300 * Math.exp(3 * random.nextDouble())
                })
                .limit(60)
                .toArray(double[][]::new);
        return drawn(
                side,
                side,
                (y, x) -> 1000
                        + Arrays.stream(stars)
                                .mapToDouble(star -> star[2]
                                        * Math.exp(-(Math.pow(y - star[0], 2) + Math.pow(x - star[1], 2))
                                                / (2 * width * width)))
                                .sum());
    }
}
