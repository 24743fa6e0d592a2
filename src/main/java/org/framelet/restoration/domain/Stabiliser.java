package org.framelet.restoration.domain;

import org.framelet.array.Execution;
import org.framelet.array.Plane;

/**
 * The generalised Anscombe transform for noise whose variance is proportional to {@code 1 + slope x}: it has slope 1 at
 * x = 0, the data's mean, and gives the noise everywhere the level that it has there.
 *
 * @param floor the relative variance below which the transform continues as a straight line
 * @param sigma that level; leaving adds back what the root's curvature took from the mean of such noise
 */
public record Stabiliser(double slope, double floor, double sigma) implements Domain {
    @Override
    public Plane[] enter(Plane[] planes, Execution execution) {
        double knee = Math.sqrt(floor);
        planes[0].map(execution, x -> {
            double variance = 1 + slope * x;
            double root = variance > floor ? Math.sqrt(variance) : knee + (variance - floor) / (2 * knee);
            return 2 * (root - 1) / slope;
        });
        return planes;
    }

    @Override
    public Plane[] leave(Plane[] planes, Execution execution) {
        double knee = Math.sqrt(floor);
        double bias = slope * sigma * sigma / 4;
        planes[0].map(execution, x -> {
            double root = 1 + slope * x / 2;
            double variance = root > knee ? root * root : floor + 2 * knee * (root - knee);
            return (variance - 1) / slope + bias * Math.max(0, Math.min(1, root / knee / 2));
        });
        return planes;
    }
}
