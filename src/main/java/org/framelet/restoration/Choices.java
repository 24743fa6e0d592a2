package org.framelet.restoration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.framelet.array.Samples;
import org.framelet.frames.FrameSpec;
import org.framelet.restoration.noise.NoiseModel;
import org.jspecify.annotations.Nullable;

/** Collects what is chosen for the caller while the channels are restored. Where they differ, the largest is kept. */
final class Choices {
    private final double[] sigmas;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean correlated;
    private boolean signalDependent;
    private @Nullable FrameSpec frame;
    private int levels;
    private int iterations;

    Choices(int channels) {
        this.sigmas = new double[channels];
    }

    void noise(NoiseModel model, int[] channels, double unit) {
        for (int k = 0; k < channels.length; k++) {
            sigmas[channels[k]] = model.sigma(k) * unit;
        }
        correlated |= model.isCorrelated();
        signalDependent |= model.isSignalDependent();
        if (!model.isMeasurable()) {
            warn(
                    "there are too few samples to estimate the noise, so they are taken as clean; give noiseSigma if they are not");
        }
    }

    void sigma(int channel, double sigma) {
        sigmas[channel] = sigma;
    }

    double sigma(int channel) {
        return sigmas[channel];
    }

    void frame(FrameSpec chosen, int depth) {
        if (depth > levels) {
            frame = chosen;
            levels = depth;
        }
    }

    void iterations(int count) {
        iterations = Math.max(iterations, count);
    }

    void parameter(String name, double value) {
        parameters.merge(name, value, Math::max);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Restoration report(Samples samples, Method method) {
        double largest = Arrays.stream(sigmas).max().orElseThrow();
        double sigma = largest == 0
                ? 0
                : largest
                        * Math.sqrt(Arrays.stream(sigmas)
                                        .map(s -> Math.pow(s / largest, 2))
                                        .sum()
                                / sigmas.length);
        NoiseKind kind = correlated
                ? (signalDependent ? NoiseKind.CAMERA : NoiseKind.CORRELATED)
                : (signalDependent ? NoiseKind.POISSON : NoiseKind.WHITE);
        return new Restoration(
                samples,
                method,
                sigma,
                sigmas,
                kind,
                frame,
                frame == null ? null : levels,
                iterations,
                parameters,
                List.copyOf(warnings));
    }
}
