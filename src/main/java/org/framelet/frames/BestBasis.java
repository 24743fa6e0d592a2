package org.framelet.frames;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.framelet.array.Execution;
import org.framelet.fft.Spectrum;

/** Coifman and Wickerhauser's search for the cheapest basis in each tree of packets, from level 1 down. */
final class BestBasis {
    private final FilterTree tree;
    private final Spectra pool;
    private final int levels;
    private final PacketFrame.Criterion criterion;
    private final Set<Node> splits = ConcurrentHashMap.newKeySet();

    private BestBasis(FilterTree tree, int levels, PacketFrame.Criterion criterion) {
        this.tree = tree;
        this.pool = new Spectra(tree);
        this.levels = levels;
        this.criterion = criterion;
    }

    /** The nodes that cost more than the best basis below them. */
    static Set<Node> splits(
            FilterTree tree, int levels, PacketFrame.Criterion criterion, double[] plane, Execution execution) {
        // Neither cost changes its choice with the scale, and at this one no square overflows.
        double largest = Arrays.stream(plane).map(Math::abs).max().orElse(0);
        double[] scaled = Arrays.stream(plane)
                .map(value -> largest == 0 ? 0 : value / largest)
                .toArray();
        BestBasis search = new BestBasis(tree, levels, criterion);
        search.costBelow(Node.ROOT, search.pool.of(0, scaled, new double[0], execution), execution);
        return search.splits;
    }

    private double costBelow(Node node, Spectrum spectrum, Execution execution) {
        List<Node> children = tree.children(node);
        Spectrum[] spectra = pool.take(node.level() + 1, children.size());
        tree.stage(children).split(spectrum, spectra, execution);
        double[] costs = new double[spectra.length];
        execution.forEach(
                costs.length,
                i -> costs[i] = leastCost(children.get(i), spectra[i], tree.within(children.get(i), execution)));
        pool.giveBack(node.level() + 1, spectra);
        return Arrays.stream(costs).sum();
    }

    private double leastCost(Node node, Spectrum spectrum, Execution execution) {
        double below = node.level() < levels ? costBelow(node, spectrum, execution) : Double.POSITIVE_INFINITY;
        double[] real = new double[spectrum.rows() * spectrum.columns()];
        double[] imag = new double[tree.complex() ? real.length : 0];
        spectrum.invert(real, imag, execution);
        double own = criterion.cost(real, imag);
        if (below < own) {
            splits.add(node);
        }
        return Math.min(below, own);
    }
}
