package org.framelet.testing;

import org.framelet.array.Plane;
import org.framelet.frames.Numbers;

/** Float planes for tests. */
public final class Planes {
    private Planes() {}

    /** Seeded white noise of variance 1. */
    public static Plane noise(int height, int width, long seed) {
        Plane plane = new Plane(height, width);
        plane.readFrom(Numbers.noise(height * width, seed));
        return plane;
    }

    public static double[] flat(Plane plane) {
        double[] flat = new double[plane.height() * plane.width()];
        plane.writeTo(flat);
        return flat;
    }
}
