package org.framelet.frames;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.fft.Spectrum;

/**
 * The transform of any bank, in any basis of its tree. One forward FFT serves every level and every tree, levels are
 * split in the frequency domain, and only the bands themselves are transformed back.
 */
final class TreeTransform implements Transform {
    private static final double[] REAL = {};

    private final FilterTree analysis;
    private final FilterTree synthesis;
    private final OptionalDouble bound;
    private final List<Band> bands;
    private final Map<Node, Integer> positions = new HashMap<>();

    /** Weak, so that a transform that is kept but idle holds no more than its tables. */
    private volatile WeakReference<Spectra> lastPool = new WeakReference<>(null);

    /**
     * @param trees the first level's factor in each tree
     * @param splits says which nodes above the last level are split further
     */
    TreeTransform(
            BankFrame frame,
            List<Quadrature> trees,
            Shape shape,
            int levels,
            Predicate<Node> splits,
            Execution execution) {
        frame.requirePlannable(shape, levels);
        int gain = FilterTree.gain(trees, shape);
        bound = frame.bank().isTight() ? OptionalDouble.of(gain) : OptionalDouble.empty();
        analysis = FilterTree.of(frame, trees, shape, levels, false, execution);
        synthesis = bound.orElse(0) == 1 ? analysis : FilterTree.of(frame, trees, shape, levels, true, execution);
        List<Node> leaves = new ArrayList<>();
        collect(Node.ROOT, node -> node.level() < levels && splits.test(node), leaves);
        Collections.sort(leaves);
        // Two tight channels are orthonormal, and only they are ever split off the low-pass path.
        ToDoubleFunction<Node> norm = bound.isPresent() && analysis.channels() == 2
                ? node -> Math.sqrt((double) gain / trees.size())
                : norms();
        bands = leaves.stream()
                .map(node -> new Band(node, analysis.shape(node.level()), analysis.complex(), norm.applyAsDouble(node)))
                .toList();
        leaves.forEach(node -> positions.put(node, positions.size()));
    }

    @Override
    public Shape shape() {
        return analysis.shape();
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public OptionalDouble tightBound() {
        return bound;
    }

    @Override
    public Coefficients analyze(double[] plane, Execution execution) {
        Coefficients result = new Coefficients(new double[bands.size()][], new double[bands.size()][]);
        Spectra pool = pool();
        descend(Node.ROOT, pool.of(0, plane, REAL, execution), pool, result, execution);
        return result;
    }

    @Override
    public double[] synthesize(Coefficients coefficients, Execution execution) {
        return assemble(synthesis, coefficients, execution);
    }

    @Override
    public double[] adjoint(Coefficients coefficients, Execution execution) {
        return assemble(analysis, coefficients, execution);
    }

    @Override
    public Optional<List<SeparableBank>> banks() {
        Cascade down = analysis.vertical();
        Cascade downBack = synthesis.vertical();
        if (down == null || downBack == null) {
            return Optional.empty();
        }
        Map<Integer, List<Node>> byLevel = positions.keySet().stream()
                .collect(Collectors.groupingBy(Node::level, TreeMap::new, Collectors.toList()));
        List<SeparableBank> banks = new ArrayList<>();
        byLevel.forEach((level, nodes) -> {
            int count = 1
                    + nodes.stream()
                            .mapToInt(node -> Math.max(node.vertical(), node.horizontal()))
                            .max()
                            .orElseThrow();
            List<SeparableBank.Channel> across = new ArrayList<>();
            for (int tree = 0; tree < analysis.horizontal().size(); tree++) {
                across.addAll(channels(
                        analysis.horizontal().get(tree), synthesis.horizontal().get(tree), level, count));
            }
            int[][] table = new int[count][across.size()];
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < across.size(); b++) {
                    table[a][b] = positions.getOrDefault(new Node(level, b / count, a, b % count), -1);
                }
            }
            banks.add(new SeparableBank(
                    1 << level, analysis.complex(), channels(down, downBack, level, count), across, table));
        });
        return Optional.of(banks);
    }

    private static List<SeparableBank.Channel> channels(Cascade forward, Cascade back, int level, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new SeparableBank.Channel(forward.response(level, i), back.response(level, i)))
                .toList();
    }

    private void collect(Node parent, Predicate<Node> splits, List<Node> leaves) {
        for (Node child : analysis.children(parent)) {
            if (splits.test(child)) {
                collect(child, splits, leaves);
            } else {
                leaves.add(child);
            }
        }
    }

    private ToDoubleFunction<Node> norms() {
        double[][] across = analysis.horizontal().get(0).norms();
        Cascade vertical = analysis.vertical();
        if (vertical == null) {
            return node -> across[node.level() - 1][node.horizontal()];
        }
        double[][] down = vertical.norms();
        return node -> down[node.level() - 1][node.vertical()] * across[node.level() - 1][node.horizontal()];
    }

    private Spectra pool() {
        Spectra pool = Objects.requireNonNullElseGet(lastPool.get(), () -> new Spectra(analysis));
        lastPool = new WeakReference<>(pool);
        return pool;
    }

    private void descend(Node node, Spectrum spectrum, Spectra pool, Coefficients result, Execution outer) {
        Execution execution = analysis.within(node, outer);
        Integer position = positions.get(node);
        if (position != null) {
            int size = bands.get(position).size();
            result.real()[position] = new double[size];
            result.imag()[position] = analysis.complex() ? new double[size] : REAL;
            spectrum.invert(result.real()[position], result.imag()[position], execution);
            pool.giveBack(node.level(), spectrum);
            return;
        }
        List<Node> children = analysis.children(node);
        Spectrum[] spectra = pool.take(node.level() + 1, children.size());
        analysis.stage(children).split(spectrum, spectra, execution);
        pool.giveBack(node.level(), spectrum);
        execution.forEach(spectra.length, i -> descend(children.get(i), spectra[i], pool, result, execution));
    }

    private double[] assemble(FilterTree side, Coefficients coefficients, Execution execution) {
        Spectra pool = pool();
        Spectrum spectrum = ascend(side, Node.ROOT, coefficients, pool, execution);
        double[] plane = new double[shape().planeSize()];
        spectrum.invert(plane, REAL, execution);
        pool.giveBack(0, spectrum);
        return plane;
    }

    private Spectrum ascend(FilterTree side, Node node, Coefficients coefficients, Spectra pool, Execution outer) {
        Execution execution = side.within(node, outer);
        Integer position = positions.get(node);
        if (position != null) {
            return pool.of(
                    node.level(), coefficients.real()[position], coefficients.imag()[position], execution);
        }
        List<Node> children = side.children(node);
        Spectrum[] spectra = new Spectrum[children.size()];
        execution.forEach(
                spectra.length, i -> spectra[i] = ascend(side, children.get(i), coefficients, pool, execution));
        Spectrum parent = pool.take(node.level());
        side.stage(children).merge(spectra, parent, execution);
        pool.giveBack(node.level() + 1, spectra);
        return parent;
    }
}
