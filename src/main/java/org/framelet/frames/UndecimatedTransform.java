package org.framelet.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.frames.bank.Taps;

/**
 * The algorithme à trous (Holschneider and others, 1989): level j filters the last low-pass band with taps that stand
 * 2^(j-1) apart, and keeps every sample. Each filter is divided by the root of 2, so that energy is kept.
 */
final class UndecimatedTransform implements Transform {
    private static final int SAMPLES_PER_TASK = 1 << 14;

    private final List<Taps> filters;
    private final Shape shape;
    private final int levels;
    private final List<Band> bands = new ArrayList<>();

    UndecimatedTransform(List<Taps> filters, Shape shape, int levels) {
        this.filters = filters;
        this.shape = shape;
        this.levels = levels;
        double[][] across = norms(shape.isSignal() ? shape.rows() : shape.columns());
        double[][] down = shape.isSignal() ? across : norms(shape.rows());
        for (int level = 1; level <= levels; level++) {
            for (int index = level == levels ? 0 : 1; index < perLevel(); index++) {
                double norm = across[level - 1][index % 2] * (shape.isSignal() ? 1 : down[level - 1][index / 2]);
                bands.add(new Band(new Node(level, 0, index / 2, index % 2), shape, false, norm));
            }
        }
    }

    private int perLevel() {
        return shape.isSignal() ? 2 : 4;
    }

    /** By level and filter. They are 2^(-j/2), unless the period is so short that the filters wrap onto themselves. */
    private double[][] norms(int length) {
        boolean wraps = ((long) filters.get(0).values().size() << levels) > length;
        double[][] norms = new double[levels][2];
        double[] low = new double[wraps ? length : 1];
        low[0] = 1;
        for (int level = 1; level <= levels; level++) {
            for (int filter = 1; filter >= 0; filter--) {
                double[] band = new double[low.length];
                add(low, band, new Pass(filter, level, 1, low.length, 1), Execution.serial());
                norms[level - 1][filter] =
                        wraps ? Math.sqrt(Arrays.stream(band).map(x -> x * x).sum()) : Math.pow(0.5, level / 2.0);
                low = filter == 0 ? band : low;
            }
        }
        return norms;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public List<Band> bands() {
        return Collections.unmodifiableList(bands);
    }

    @Override
    public OptionalDouble tightBound() {
        return OptionalDouble.of(1);
    }

    /**
     * One filter along one axis of a flat array.
     *
     * @param direction 1 to analyse, and -1 for the transpose
     * @param period the length of the runs that wrap around: a row, or the whole array
     * @param stride the distance between neighbours along the axis
     */
    private record Pass(int filter, int level, int direction, int period, int stride) {}

    private Pass across(int filter, int level, int direction) {
        return new Pass(filter, level, direction, shape.isSignal() ? shape.rows() : shape.columns(), 1);
    }

    private Pass down(int filter, int level, int direction) {
        return new Pass(filter, level, direction, shape.planeSize(), shape.columns());
    }

    private void add(double[] source, double[] target, Pass pass, Execution execution) {
        Taps taps = filters.get(pass.filter);
        execution.forRanges(source.length, SAMPLES_PER_TASK, (from, to) -> {
            for (int k = 0; k < taps.values().size(); k++) {
                double weight = taps.values().get(k) * Math.sqrt(0.5);
                int shift = Math.floorMod(
                        ((long) pass.direction * (taps.start() + k) * pass.stride) << (pass.level - 1), pass.period);
                for (int at = from; at < to; ) {
                    int place = at % pass.period;
                    int offset = place + shift < pass.period ? shift : shift - pass.period;
                    int end = Math.min(to, at + pass.period - Math.max(place, place + offset));
                    for (; at < end; at++) {
                        target[at] += weight * source[at + offset];
                    }
                }
            }
        });
    }

    @Override
    public Coefficients analyze(double[] plane, Execution execution) {
        List<double[]> real = new ArrayList<>();
        double[] low = plane;
        for (int level = 1; level <= levels; level++) {
            double[][] split = new double[perLevel()][];
            for (int filter = 0; filter < 2; filter++) {
                double[] half = new double[plane.length];
                add(low, half, across(filter, level, 1), execution);
                split[filter] = half;
                for (int second = 0; second < 2 && !shape.isSignal(); second++) {
                    split[2 * second + filter] = new double[plane.length];
                    add(half, split[2 * second + filter], down(second, level, 1), execution);
                }
            }
            real.addAll(Arrays.asList(split).subList(level == levels ? 0 : 1, split.length));
            low = split[0];
        }
        return new Coefficients(real.toArray(double[][]::new), new double[real.size()][0]);
    }

    @Override
    public double[] synthesize(Coefficients coefficients, Execution execution) {
        int details = perLevel() - 1;
        double[] low = coefficients.real()[details * (levels - 1)];
        for (int level = levels; level >= 1; level--) {
            double[][] split = new double[perLevel()][];
            split[0] = low;
            System.arraycopy(coefficients.real(), details * (level - 1) + (level == levels ? 1 : 0), split, 1, details);
            low = new double[shape.planeSize()];
            for (int filter = 0; filter < 2; filter++) {
                double[] half = shape.isSignal() ? split[filter] : new double[low.length];
                for (int second = 0; second < 2 && !shape.isSignal(); second++) {
                    add(split[2 * second + filter], half, down(second, level, -1), execution);
                }
                add(half, low, across(filter, level, -1), execution);
            }
        }
        return low;
    }

    @Override
    public double[] adjoint(Coefficients coefficients, Execution execution) {
        return synthesize(coefficients, execution);
    }
}
