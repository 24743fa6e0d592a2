package org.framelet.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each axis of an array means: {@code t} time, {@code z} depth, {@code c} channel, {@code y} row, {@code x} column,
 * and {@code n} a signal's samples. A file may also have {@code s}, the colours within a pixel, which count as channels.
 * Samples are held as planes, numbered row-major over the axes other than y, x and n, in the order of the letters.
 *
 * @param folded whether only a file has named them, so that an array still shows all planes along one last axis
 */
public record Axes(String letters, List<Integer> lengths, boolean folded) {
    public static final int MOST = 5;
    private static final int MOST_SHOWN = 20;

    public Axes {
        lengths = List.copyOf(lengths);
    }

    /** Refuses letters that no array can have. */
    public static String checked(String letters) {
        boolean picture = letters.matches("[tzcyx]{2,5}") && letters.contains("y") && letters.contains("x");
        if (!(picture || letters.matches("n|nc|cn"))
                || letters.chars().distinct().count() < letters.length()) {
            throw new InvalidInputException(
                    "axes must be y and x with any of t, z and c, or n with or without c, each once, but is \""
                            + letters.substring(0, Math.min(letters.length(), MOST_SHOWN)) + "\"");
        }
        return letters;
    }

    /** The axes of an array of these dimensions. */
    public static Axes of(String letters, int... dimensions) {
        if (letters.length() != dimensions.length) {
            throw new InvalidInputException("axes must have one letter for each axis of shape "
                    + Arrays.toString(dimensions) + ", but is " + letters);
        }
        return new Axes(letters, Arrays.stream(dimensions).boxed().toList(), false);
    }

    /** The letters that an array of this shape has if none are given. */
    public static String usualLetters(Shape shape) {
        return (shape.isSignal() ? "n" : "yx") + (shape.channelAxis() ? "c" : "");
    }

    /** Those that the shape has, or else the usual ones. */
    public static Axes of(Shape shape) {
        Axes own = shape.axes();
        return own != null ? own : of(usualLetters(shape), shape.dimensions());
    }

    public Axes asFolded() {
        return new Axes(letters, lengths, true);
    }

    /** These axes over planes of another size. */
    public Axes resized(int rows, int columns) {
        return new Axes(
                letters,
                IntStream.range(0, letters.length())
                        .mapToObj(axis -> switch (letters.charAt(axis)) {
                            case 'y', 'n' -> rows;
                            case 'x' -> columns;
                            default -> lengths.get(axis);
                        })
                        .toList(),
                folded);
    }

    /** The usual letters add nothing to a shape, and are left out of it. */
    public Shape shape() {
        double planes = (double) length('t') * length('z') * length('c') * length('s');
        if (planes > Integer.MAX_VALUE) {
            throw new InvalidInputException("an array must have fewer planes than shape " + lengths + " has");
        }
        boolean signal = has('n');
        Shape shape = new Shape(
                signal ? Shape.Kind.SIGNAL : Shape.Kind.IMAGE,
                length(signal ? 'n' : 'y'),
                length('x'),
                (int) planes,
                folded ? planes > 1 : letters.length() > (signal ? 1 : 2),
                this);
        return !folded && letters.equals(usualLetters(shape)) ? shape.plain() : shape;
    }

    public int[] dimensions() {
        return lengths.stream().mapToInt(Integer::intValue).toArray();
    }

    public boolean has(char letter) {
        return letters.indexOf(letter) >= 0;
    }

    /** 1 for an axis that is absent. */
    public int length(char letter) {
        return has(letter) ? lengths.get(letters.indexOf(letter)) : 1;
    }

    public int channels() {
        return length('c') * length('s');
    }

    /** The plane at a time, a depth and a channel. Along an axis that is absent, every position has the same. */
    public int plane(int time, int slice, int channel) {
        return time * planeStep('t')
                + slice * planeStep('z')
                + channel / length('s') * planeStep('c')
                + channel % length('s') * planeStep('s');
    }

    /** The plane of a channel in a frame. Frames are numbered by time, and within it by depth. */
    public int plane(int frame, int channel) {
        return plane(frame / length('z'), frame % length('z'), channel);
    }

    public int frames() {
        return length('t') * length('z');
    }

    /** By how many planes a step along an axis moves. */
    public int planeStep(char letter) {
        int step = has(letter) && !isWithinPlane(letter) ? 1 : 0;
        for (int axis = letters.indexOf(letter) + 1; axis < letters.length(); axis++) {
            step *= isWithinPlane(letters.charAt(axis)) ? 1 : lengths.get(axis);
        }
        return step;
    }

    /** By how many places within a plane a step along an axis moves. */
    public int indexStep(char letter) {
        return letter == 'y' ? length('x') : isWithinPlane(letter) ? 1 : 0;
    }

    private static boolean isWithinPlane(char letter) {
        return letter == 'y' || letter == 'x' || letter == 'n';
    }

    /** Only those of the letters that are among {@code kept}, in their order. */
    public String lettersAmong(String kept) {
        return letters.replaceAll("[^" + kept + "]", "");
    }
}
