package org.framelet.frames;

import java.util.List;
import java.util.OptionalDouble;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.frames.bank.ButterworthBank;
import org.framelet.frames.bank.RationalFilter;

/** A Butterworth transform of a periodic signal by causal and anticausal passes, in linear time and without tables. */
final class RecursiveTransform implements Transform {
    /** On a period of this many coarse samples the filters have died away, so it gives the norms of any longer one. */
    private static final int SETTLED = 256;

    private final ButterworthBank bank;
    private final Shape shape;
    private final int levels;
    private final List<Band> bands;

    RecursiveTransform(ButterworthFrame frame, Shape shape, int levels, Execution execution) {
        frame.requirePlannable(shape, levels);
        this.bank = frame.bank();
        this.shape = shape;
        this.levels = levels;
        Shape shorter = Shape.signal(Math.min(shape.rows(), SETTLED << levels), 1);
        bands = new TreeTransform(frame, List.of(Quadrature.NONE), shorter, levels, Node::isLowPass, execution)
                .bands().stream()
                        .map(band -> new Band(
                                band.node(), Shape.signal(shape.rows() >> band.level(), 1), false, band.norm()))
                        .toList();
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public Coefficients analyze(double[] plane, Execution execution) {
        double[][] real = new double[bands.size()][];
        double[] low = plane;
        for (int level = 1; level <= levels; level++) {
            double[] input = low;
            double[][] outputs = new double[3][];
            execution.forEach(
                    3,
                    channel -> outputs[channel] =
                            bank.analysisFilters().get(channel).correlateAndDecimate(input));
            low = outputs[0];
            System.arraycopy(outputs, 1, real, position(level, 1), 2);
        }
        real[position(levels, 0)] = low;
        return new Coefficients(real, new double[real.length][0]);
    }

    @Override
    public double[] synthesize(Coefficients coefficients, Execution execution) {
        return assemble(bank.synthesisFilters(), coefficients.real(), execution);
    }

    @Override
    public double[] adjoint(Coefficients coefficients, Execution execution) {
        return assemble(bank.analysisFilters(), coefficients.real(), execution);
    }

    @Override
    public OptionalDouble tightBound() {
        return bank.isTight() ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    private double[] assemble(List<RationalFilter> filters, double[][] real, Execution execution) {
        double[] low = real[position(levels, 0)];
        for (int level = levels; level > 0; level--) {
            double[] signal = new double[2 * low.length];
            for (int channel = 0; channel < 3; channel++) {
                execution.checkCancelled();
                filters.get(channel).addUpsampled(channel == 0 ? low : real[position(level, channel)], signal);
            }
            low = signal;
        }
        return low;
    }

    private int position(int level, int channel) {
        return 2 * (level - 1) + (level == levels ? channel : channel - 1);
    }
}
