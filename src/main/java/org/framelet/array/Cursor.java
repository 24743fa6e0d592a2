package org.framelet.array;

/** Walks through planes in the order in which the caller's array holds their samples. Serves one caller. */
public final class Cursor {
    private final int[] lengths;
    private final int[] planeSteps;
    private final int[] indexSteps;
    private final int[] position;
    private int plane;
    private int index;

    /** At the first sample; with {@code columnMajor} the first axis runs fastest, and otherwise the last. */
    public Cursor(Shape shape, boolean columnMajor) {
        Axes axes = shape.arrayAxes();
        String fastestFirst = columnMajor
                ? axes.letters()
                : new StringBuilder(axes.letters()).reverse().toString();
        this.lengths =
                fastestFirst.chars().map(letter -> axes.length((char) letter)).toArray();
        this.planeSteps = fastestFirst
                .chars()
                .map(letter -> axes.planeStep((char) letter))
                .toArray();
        this.indexSteps = fastestFirst
                .chars()
                .map(letter -> axes.indexStep((char) letter))
                .toArray();
        this.position = new int[lengths.length];
    }

    public int plane() {
        return plane;
    }

    public int index() {
        return index;
    }

    /** Moves to the next sample, and from the last back to the first. */
    public void advance() {
        for (int axis = 0; axis < lengths.length; axis++) {
            plane += planeSteps[axis];
            index += indexSteps[axis];
            if (++position[axis] < lengths[axis]) {
                return;
            }
            plane -= planeSteps[axis] * lengths[axis];
            index -= indexSteps[axis] * lengths[axis];
            position[axis] = 0;
        }
    }
}
