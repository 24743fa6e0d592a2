package org.framelet.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The filters of every level along one axis of one tree, on one side of the transform. The children of index i are i *
 * channels and those after it. An odd band is mirrored in frequency, so its children take the channels in reverse,
 * which keeps packets in order of frequency. Immutable.
 */
final class Cascade {
    private final List<List<Filter>> levels = new ArrayList<>();
    private final int channels;
    private final int length;

    /** The first level is multiplied by {@code quadrature} and {@code scale}. */
    Cascade(List<Response> finest, int depth, Quadrature quadrature, double scale) {
        channels = finest.size();
        length = finest.get(0).length();
        levels.add(finest.stream()
                .map(response -> quadrature.apply(response, scale))
                .toList());
        List<Response> responses = finest;
        for (int level = 2; level <= depth; level++) {
            responses = Responses.halved(responses);
            levels.add(responses.stream()
                    .map(response -> Quadrature.NONE.apply(response, 1))
                    .toList());
        }
    }

    /** The filter that leads to an index of a level from its parent. */
    Filter filter(int level, int index) {
        int position = index % channels;
        return levels.get(level - 1).get(index / channels % 2 == 0 ? position : channels - 1 - position);
    }

    /** The product of the filters that lead to an index, on the undecimated grid. */
    Response response(int level, int index) {
        double[] real = new double[length];
        double[] imag = new double[length];
        real[0] = 1;
        int period = 1;
        for (int at = level, path = index; at > 0; at--, path /= channels) {
            Response factor = filter(at, path).response();
            // Downwards, so that the first period is overwritten last.
            for (int start = factor.length() - period; start >= 0; start -= period) {
                for (int k = 0, n = start; k < period; k++, n++) {
                    double re = real[k];
                    double im = imag[k];
                    real[n] = re * factor.real()[n] - im * factor.imag()[n];
                    imag[n] = re * factor.imag()[n] + im * factor.real()[n];
                }
            }
            period = factor.length();
        }
        return new Response(real, imag);
    }

    /** {@code norms[level - 1][channel]} for the branches off the low-pass path. */
    double[][] norms() {
        double[][] norms = new double[levels.size()][channels];
        double[] power = new double[length];
        Arrays.fill(power, 1);
        for (int level = 1; level <= levels.size(); level++) {
            double[] parent = power;
            for (int channel = channels - 1; channel >= 0; channel--) {
                Response response = filter(level, channel).response();
                power = new double[parent.length / 2];
                for (int n = 0; n < parent.length; n++) {
                    double re = response.real()[n];
                    double im = response.imag()[n];
                    power[n < power.length ? n : n - power.length] += parent[n] * (re * re + im * im) / 2;
                }
                norms[level - 1][channel] = Math.sqrt(Arrays.stream(power).sum() / power.length);
            }
        }
        return norms;
    }
}
