package org.framelet.restoration.domain;

import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Quantiles;
import org.framelet.array.Shape;

/** An angle that runs from {@code start} over one {@code period}, as its cosine and sine, which do not jump. */
public record Phasor(double start, double period) implements Domain {
    /** Gives the two planes the spread of working data. */
    private static final double AMPLITUDE = 70;

    private static final int MOST_PAIRS = 20_000;

    /**
     * Whether the plane's values wrap around at the ends of this period: neighbours often jump by nearly all of it and
     * seldom by half, and values near the ends are no more common than others, as they would be in print.
     */
    public boolean wraps(Plane plane) {
        int size = plane.height() * plane.width() - plane.width() - 1;
        int pairs = Math.min(size, MOST_PAIRS);
        int whole = 0;
        int half = 0;
        int ends = 0;
        for (int i = 0; i < pairs; i++) {
            int at = (int) ((long) i * size / pairs);
            double jump = Math.abs(plane.get(at) - plane.get(at + (i % 2 == 0 ? 1 : plane.width()))) / period;
            whole += jump > 0.8 ? 1 : 0;
            half += jump > 0.4 && jump < 0.6 ? 1 : 0;
            ends += Math.abs((plane.get(at) - start) / period - 0.5) > 0.48 ? 1 : 0;
        }
        // Angles at random jump by half five times as often as by the whole.
        return whole >= 10 && half < 2.5 * whole && ends < 0.25 * pairs;
    }

    /**
     * The deviation of the angle's noise, in the plane's units. The mixed difference of 2 by 2 samples cancels any slope,
     * however often it wraps, and its mean cosine is {@code exp(-2 s^2)} for Gaussian noise of s radians.
     */
    public double noise(Plane plane) {
        int across = plane.width() - 1;
        long cells = (long) across * (plane.height() - 1);
        int count = (int) Math.min(cells, MOST_PAIRS);
        float[] sizes = new float[count + 1];
        double cosines = 0;
        int used = 0;
        for (int i = 0; i < count; i++) {
            int y = (int) (i * cells / count / across);
            int x = (int) (i * cells / count % across);
            double turns =
                    (plane.row(y)[x] - plane.row(y)[x + 1] - plane.row(y + 1)[x] + plane.row(y + 1)[x + 1]) / period;
            if (!Double.isNaN(turns)) {
                sizes[used++] = (float) Math.abs(turns - Math.rint(turns));
                cosines += Math.cos(2 * Math.PI * turns);
            }
        }
        // While the noise itself does not wrap, the median is steadier against the scene's edges.
        double byMedian = 2 * Math.PI * Quantiles.median(sizes, used) / 0.6745 / 2;
        double radians = byMedian < 0.6 ? byMedian : Math.sqrt(-Math.log(Math.max(0.01, cosines / used)) / 2);
        return radians * period / (2 * Math.PI);
    }

    /** The change of angle that goes with a change of 1 in the planes. */
    public double slope() {
        return period / (2 * Math.PI * AMPLITUDE);
    }

    @Override
    public Shape shapeOf(Shape outside) {
        return outside.withChannels(2);
    }

    @Override
    public Plane[] enter(Plane[] planes, Execution execution) {
        Plane sine = planes[0].copy();
        planes[0].map(execution, x -> AMPLITUDE * Math.cos(2 * Math.PI * (x - start) / period));
        sine.map(execution, x -> AMPLITUDE * Math.sin(2 * Math.PI * (x - start) / period));
        return new Plane[] {planes[0], sine};
    }

    @Override
    public Plane[] leave(Plane[] planes, Execution execution) {
        planes[0].forEachRow(execution, y -> {
            float[] row = planes[0].row(y);
            for (int x = 0; x < planes[0].width(); x++) {
                double turns = Math.atan2(planes[1].row(y)[x], row[x]) / (2 * Math.PI);
                row[x] = (float) (start + period * (turns < 0 ? turns + 1 : turns));
            }
        });
        return new Plane[] {planes[0]};
    }
}
