package org.framelet.frames;

import static org.framelet.array.InvalidInputException.requireRange;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.frames.bank.FilterBank;
import org.framelet.frames.bank.PacketBank;

/**
 * Discrete-spline wavelet packets (Averbuch, Neittaanmäki and Zheludev, "Analytic and directional wavelet packets in the
 * space of periodic signals"), with the bands of a level in order of frequency.
 *
 * @param order the order of the spline, 2r in the paper
 * @param criterion what a best basis minimises
 */
public record PacketFrame(int order, Variant variant, Basis basis, Criterion criterion) implements BankFrame {
    static final int MOST_ORDER = 64;

    /** At these depths a tree has 16384 bands. */
    private static final int MOST_SIGNAL_LEVELS = 14;

    private static final int MOST_IMAGE_LEVELS = 7;

    static final Family FAMILY = new Family(
            "packets",
            "Wavelet packets",
            "Discrete-spline packets that split the frequencies evenly. The directional ones suit textured images best.",
            List.of(
                    Parameter.integer("order", "The order of the spline.", 1, MOST_ORDER)
                            .orElse(6),
                    Parameter.choice(
                                    "variant",
                                    "Real and complementary packets are orthonormal. Analytic ones are for signals and directional ones for images.",
                                    Variant.REAL)
                            .with("onlyFor", Map.of("analytic", "signal", "directional", "image")),
                    Parameter.choice(
                            "basis",
                            "The whole last level, the wavelet basis, or the cheapest basis for the data.",
                            Basis.LEVEL),
                    Parameter.choice("cost", "What the best basis minimises.", Criterion.ENTROPY)
                            .onlyWhen("basis", Basis.BEST)),
            arguments -> new PacketFrame(
                    arguments.integer("order"),
                    arguments.choice("variant", Variant.class),
                    arguments.choice("basis", Basis.class),
                    arguments.choice("cost", Criterion.class)));

    /** The kinds of packet. */
    public enum Variant {
        /** Orthonormal and symmetric. */
        REAL,
        /** Orthonormal: the Hilbert transforms of the real packets, with the frequencies 0 and pi kept. */
        COMPLEMENTARY,
        /** For signals: real plus i times complementary, a tight frame with bound 2. */
        ANALYTIC,
        /** For images: the products ++ and +- of analytic packets, together a tight frame with bound 8. */
        DIRECTIONAL
    }

    /** Which nodes of the tree are the bands. */
    public enum Basis {
        LEVEL,
        WAVELET,
        BEST
    }

    /** A cost that adds up over bands. */
    public enum Criterion {
        ENTROPY,
        L1;

        /** {@code -sum |c|^2 log |c|^2} or {@code sum |c|}; {@code imag} is empty for real coefficients. */
        public double cost(double[] real, double[] imag) {
            double sum = 0;
            for (int i = 0; i < real.length; i++) {
                double energy = real[i] * real[i] + (imag.length == 0 ? 0 : imag[i] * imag[i]);
                if (energy > 0) {
                    sum += this == L1 ? Math.sqrt(energy) : -energy * Math.log(energy);
                }
            }
            return sum;
        }
    }

    public PacketFrame {
        requireRange("frame.order", order, 1, MOST_ORDER);
    }

    public PacketFrame(int order, Variant variant, Basis basis) {
        this(order, variant, basis, Criterion.ENTROPY);
    }

    /**
     * The responses of the 1D packets of one level on a grid, by band, each made on request in time proportional to the
     * length, which is a multiple of 2^level. Complex variants give the one-sided packets of the + tree.
     */
    public IntFunction<Response> responses(int level, int length) {
        Cascade cascade = new Cascade(Responses.of(this, length, false, Execution.serial()), level, trees().get(0), 1);
        return band -> cascade.response(level, band);
    }

    @Override
    public FilterBank bank() {
        return new PacketBank(order);
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public int mostLevels(Shape.Kind kind) {
        if (basis == Basis.WAVELET) {
            return MOST_LEVELS;
        }
        return kind == Shape.Kind.SIGNAL ? MOST_SIGNAL_LEVELS : MOST_IMAGE_LEVELS;
    }

    @Override
    public void requireSuits(Shape.Kind kind, int levels) {
        if (variant == Variant.ANALYTIC && kind == Shape.Kind.IMAGE) {
            throw new InvalidInputException(
                    "frame.variant analytic is for signals, but data is an image: use directional");
        }
        if (variant == Variant.DIRECTIONAL && kind == Shape.Kind.SIGNAL) {
            throw new InvalidInputException(
                    "frame.variant directional is for images, but data is a signal: use analytic");
        }
        BankFrame.super.requireSuits(kind, levels);
    }

    @Override
    public Transform plan(Shape plane, int levels, Execution execution) {
        return new TreeTransform(
                this, trees(), plane, levels, node -> basis != Basis.WAVELET || node.isLowPass(), execution);
    }

    @Override
    public Transform adaptTo(double[] samples, Shape plane, int levels, Execution execution) {
        if (basis != Basis.BEST) {
            return plan(plane, levels, execution);
        }
        requirePlannable(plane, levels);
        FilterTree tree = FilterTree.of(this, trees(), plane, levels, false, execution);
        Set<Node> splits = BestBasis.splits(tree, levels, criterion, samples, execution);
        return new TreeTransform(this, trees(), plane, levels, splits::contains, execution);
    }

    @Override
    public Transform planWith(Collection<Node> bands, Shape plane, int levels, Execution execution) {
        if (basis != Basis.BEST) {
            return plan(plane, levels, execution);
        }
        Set<Node> splits = new HashSet<>();
        for (Node band : bands) {
            for (int up = 1; up < Math.min(band.level(), levels + 1); up++) {
                splits.add(new Node(band.level() - up, band.tree(), band.vertical() >> up, band.horizontal() >> up));
            }
        }
        return new TreeTransform(this, trees(), plane, levels, splits::contains, execution);
    }

    @Override
    public int mostBands(Shape.Kind kind, int levels) {
        int perTree = basis == Basis.WAVELET
                ? BankFrame.super.mostBands(kind, levels)
                : 1 << (kind == Shape.Kind.SIGNAL ? levels : 2 * levels);
        return trees().size() * perTree;
    }

    @Override
    public Map<String, Object> toMap() {
        Map<String, Object> map = Arguments.map(FAMILY, "order", order, "variant", variant, "basis", basis);
        if (basis == Basis.BEST) {
            map.put("cost", Arguments.word(criterion));
        }
        return map;
    }

    @Override
    public double redundancy(Shape.Kind kind, int levels) {
        return trees().size() * trees().get(0).gain();
    }

    @Override
    public Cost cost(Shape plane, int levels) {
        Cost pass = BankFrame.super.cost(plane, levels);

        // Each thread holds a branch of the tree, and a search holds its parents and a scaled copy of the plane as
        // well.
        int copies = (plane.isSignal() ? 6 : 2) + (basis == Basis.BEST ? 2 : 0);
        long trees = (long) (copies * Double.BYTES * redundancy(plane.kind(), levels) * plane.planeSize());
        double passes = basis == Basis.BEST ? 2 + levels / 2.0 : 1 + levels / 8.0;
        return new Cost(pass.bytes() + trees, passes * pass.seconds() + 5e-6 * mostBands(plane.kind(), levels));
    }

    private List<Quadrature> trees() {
        return switch (variant) {
            case REAL -> List.of(Quadrature.NONE);
            case COMPLEMENTARY -> List.of(Quadrature.COMPLEMENTARY);
            case ANALYTIC -> List.of(Quadrature.PLUS);
            case DIRECTIONAL -> List.of(Quadrature.PLUS, Quadrature.MINUS);
        };
    }
}
