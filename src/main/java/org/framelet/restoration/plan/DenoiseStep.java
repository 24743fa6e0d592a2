package org.framelet.restoration.plan;

import java.util.List;
import org.framelet.array.Boundary;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.array.Scales;
import org.framelet.restoration.denoise.Denoiser;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.solve.Observation;
import org.framelet.restoration.solve.Scene;
import org.framelet.restoration.solve.Tiling;

/**
 * Removes noise from complete planes. Patches and packets are too small to see blotches, so the planes may also be
 * denoised at half and a quarter of their size, and each result takes its lowest frequencies from the next coarser
 * (Facciolo, Pierazzo and Morel, 2017).
 *
 * @param scales the noise to assume at each size, from the full one down
 */
record DenoiseStep(Task task, List<Noise> scales, String description) implements Step {
    @Override
    public Cost cost(int threads) {
        Cost windows = WindowCost.of(task, tiling(task.height(), task.width()), threads, 0);
        double area = scales.size() > 1 ? 4 / 3.0 : 1;
        return task.cost(1 + area, 0).plus(new Cost(windows.bytes(), area * windows.seconds()));
    }

    private Tiling tiling(int height, int width) {
        return Windows.forDenoising(height, width, task.shape());
    }

    @Override
    public Plane[] run(Plane[] planes, Work work, Execution execution) {
        return denoise(planes, 0, work, execution);
    }

    private Plane[] denoise(Plane[] planes, int scale, Work work, Execution execution) {
        if (scale == scales.size() - 1) {
            return denoise(planes, scales.get(scale), work, execution);
        }
        Plane[] coarse = denoise(Scales.halve(planes, execution), scale + 1, work, execution.part(0, 0.25));
        Plane[] fine = denoise(planes, scales.get(scale), work, execution.part(0.25, 1));
        for (int channel = 0; channel < fine.length; channel++) {
            coarse[channel].combine(1, coarse[channel], -1, Scales.halve(fine[channel], execution), execution);
            // The coarse result's own finest detail would ring.
            Scales.addDoubled(
                    Scales.smooth(Scales.smooth(coarse[channel], execution), execution), fine[channel], execution);
        }
        return fine;
    }

    private Plane[] denoise(Plane[] planes, Noise noise, Work work, Execution execution) {
        Observation complete = Observation.complete(planes, task.boundary() == Boundary.PERIODIC);
        Tiling tiling = tiling(planes[0].height(), planes[0].width());
        Priors priors = Priors.of(task, tiling, false, planes, noise.sigma(), noise.sigma(), work.choices(), execution);
        work.choices().iterations(priors.rounds());
        return tiling.run(
                planes.length,
                () -> {
                    Scene scene = new Scene(complete, tiling);
                    Denoiser denoiser = priors.denoiser();
                    Plane[] result = Plane.stackLike(scene.data());
                    return (top, left, part) -> {
                        scene.load(top, left, part);
                        denoiser.denoise(scene.data(), noise, result, part);
                        return result;
                    };
                },
                execution);
    }
}
