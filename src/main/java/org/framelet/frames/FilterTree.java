package org.framelet.frames;

import java.util.ArrayList;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Every node that a bank can reach from a plane of one shape, with the filters of one side of the transform. Immutable.
 *
 * @param vertical null for a signal, which is held as one row
 * @param horizontal one cascade for each tree
 */
record FilterTree(
        Shape shape,
        int channels,
        boolean complex,
        @Nullable Cascade vertical,
        List<Cascade> horizontal) {
    /** Below this many samples, handing work to another thread costs more than it saves. */
    private static final int PARALLEL_SAMPLES = 1 << 13;

    /** The analysis side, or the synthesis side with the constant of the inverse. */
    static FilterTree of(
            BankFrame frame, List<Quadrature> trees, Shape shape, int levels, boolean synthesis, Execution execution) {
        boolean dual = synthesis && !frame.bank().isTight();
        double scale = synthesis ? 1.0 / gain(trees, shape) : 1;
        List<Response> across = Responses.of(frame, shape.isSignal() ? shape.rows() : shape.columns(), dual, execution);
        return new FilterTree(
                shape,
                across.size(),
                trees.get(0).gain() > 1,
                shape.isSignal()
                        ? null
                        : new Cascade(Responses.of(frame, shape.rows(), dual, execution), levels, trees.get(0), 1),
                trees.stream()
                        .map(tree -> new Cascade(across, levels, tree, scale))
                        .toList());
    }

    /** By how much all trees together multiply the energy, if the bank is tight. */
    static int gain(List<Quadrature> trees, Shape shape) {
        int axis = trees.get(0).gain();
        return trees.size() * (shape.isSignal() ? axis : axis * axis);
    }

    /** The children in the order of {@link Stage}. Those of the root belong to all trees. */
    List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        int trees = parent.level() == 0 ? horizontal.size() : 1;
        for (int a = 0; a < (vertical == null ? 1 : channels); a++) {
            for (int b = 0; b < trees * channels; b++) {
                children.add(new Node(
                        parent.level() + 1,
                        parent.tree() + b / channels,
                        parent.vertical() * channels + a,
                        parent.horizontal() * channels + b % channels));
            }
        }
        return children;
    }

    Stage stage(List<Node> children) {
        int across = vertical == null ? children.size() : children.size() / channels;
        List<Filter> down = new ArrayList<>();
        for (int i = 0; vertical != null && i < children.size(); i += across) {
            down.add(vertical.filter(children.get(i).level(), children.get(i).vertical()));
        }
        List<Filter> along = new ArrayList<>();
        for (Node child : children.subList(0, across)) {
            along.add(horizontal.get(child.tree()).filter(child.level(), child.horizontal()));
        }
        return new Stage(down, along, complex);
    }

    Shape shape(int level) {
        return shape.isSignal()
                ? Shape.signal(shape.rows() >> level, 1)
                : Shape.image(shape.rows() >> level, shape.columns() >> level, 1);
    }

    /** Where the work inside a node should run. */
    Execution within(Node node, Execution execution) {
        return node.level() > 0 && shape(node.level()).planeSize() < PARALLEL_SAMPLES ? Execution.serial() : execution;
    }
}
