package org.framelet.restoration.noise;

/** The variance of noise at each brightness, as a multiple of that in its spectrum. Always above zero. */
public sealed interface LevelCurve {
    LevelCurve FLAT = new Flat();

    double at(double brightness);

    /** One level everywhere. */
    record Flat() implements LevelCurve {
        @Override
        public double at(double brightness) {
            return 1;
        }
    }

    /** Photon noise and read noise: {@code 1 + slope x}, and never below {@code floor}. */
    record Line(double slope, double floor) implements LevelCurve {
        @Override
        public double at(double brightness) {
            return Math.max(floor, 1 + slope * brightness);
        }
    }

    /** Speckle: 1 at brightness 0, and in proportion to the square of the distance from {@code black}. */
    record Square(double black) implements LevelCurve {
        private static final double FLOOR = 1e-8;

        @Override
        public double at(double brightness) {
            return Math.max(FLOOR, Math.pow(1 - brightness / black, 2));
        }
    }

    /** Whatever a camera's tone curve has made of photon noise: straight lines between points in rising order. */
    record Points(double[] brightnesses, double[] variances) implements LevelCurve {
        @Override
        public double at(double brightness) {
            int next = 0;
            while (next < brightnesses.length && brightnesses[next] <= brightness) {
                next++;
            }
            if (next == 0 || next == brightnesses.length) {
                return variances[Math.max(0, next - 1)];
            }
            double share = (brightness - brightnesses[next - 1]) / (brightnesses[next] - brightnesses[next - 1]);
            return variances[next - 1] + share * (variances[next] - variances[next - 1]);
        }
    }
}
