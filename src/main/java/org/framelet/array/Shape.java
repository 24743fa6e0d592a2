package org.framelet.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The extent of an image or a signal. A signal runs down the rows and has one column.
 *
 * @param channelAxis whether the caller's array has an axis for channels, which tells {@code [4, 4, 1]} from {@code [4,
 *     4]}
 * @param axes what the caller or the file says that the axes mean; {@code channels} then counts all the planes
 */
public record Shape(
        Kind kind,
        int rows,
        int columns,
        int channels,
        boolean channelAxis,
        @Nullable Axes axes) {
    /** The longest array that every JVM can allocate. */
    private static final int LONGEST_PLANE = Integer.MAX_VALUE - 8;

    /** How many axes are filtered: one for a signal, two for an image. */
    public enum Kind {
        SIGNAL,
        IMAGE
    }

    public Shape {
        if (rows < 1 || columns < 1 || channels < 1) {
            throw new InvalidInputException("an array must have at least one sample along every axis, but this has "
                    + rows + " rows, " + columns + " columns and " + channels + " channels");
        }
        if ((long) rows * columns > LONGEST_PLANE) {
            throw new InvalidInputException(
                    "a channel can hold at most " + LONGEST_PLANE + " samples, but this is " + rows + " by " + columns);
        }
        if ((kind == Kind.SIGNAL && columns != 1) || (channels > 1 && !channelAxis)) {
            throw new IllegalArgumentException("inconsistent shape");
        }
    }

    public Shape(Kind kind, int rows, int columns, int channels, boolean channelAxis) {
        this(kind, rows, columns, channels, channelAxis, null);
    }

    public static Shape image(int rows, int columns, int channels) {
        return new Shape(Kind.IMAGE, rows, columns, channels, channels > 1);
    }

    public static Shape signal(int length, int channels) {
        return new Shape(Kind.SIGNAL, length, 1, channels, channels > 1);
    }

    /**
     * Reads array dimensions as the API defines them.
     *
     * @param twoAxes what two axes mean: {@code [rows, columns]} of an image or {@code [samples, channels]} of a signal
     */
    public static Shape of(int[] dimensions, Kind twoAxes) {
        return switch (dimensions.length) {
            case 1 -> signal(dimensions[0], 1);
            case 2 ->
                twoAxes == Kind.SIGNAL
                        ? new Shape(Kind.SIGNAL, dimensions[0], 1, dimensions[1], true)
                        : image(dimensions[0], dimensions[1], 1);
            case 3 -> new Shape(Kind.IMAGE, dimensions[0], dimensions[1], dimensions[2], true);
            default ->
                throw new InvalidInputException(
                        "an array must have 1, 2 or 3 axes, but this has shape " + Arrays.toString(dimensions));
        };
    }

    public boolean isSignal() {
        return kind == Kind.SIGNAL;
    }

    /** The number of samples in one channel. */
    public int planeSize() {
        return rows * columns;
    }

    /** The number of samples in all channels. */
    public long size() {
        return (long) planeSize() * channels;
    }

    public Shape withChannels(int count) {
        return new Shape(kind, rows, columns, count, count > 1);
    }

    /** As many planes along the same axes, of another size. */
    public Shape resized(int height, int width) {
        return new Shape(kind, height, width, channels, channelAxis, axes == null ? null : axes.resized(height, width));
    }

    /** The same planes, with nothing said of their axes. */
    public Shape plain() {
        return new Shape(kind, rows, columns, channels, channelAxis);
    }

    /** Whether an array of this shape has its axes in an order that the caller has named. */
    public boolean isArranged() {
        return axes != null && !axes.folded();
    }

    /** The axes of an array of this shape. */
    public Axes arrayAxes() {
        return Axes.of(isArranged() ? this : plain());
    }

    /** The dimensions as the caller sees them; the inverse of {@link #of}. */
    public int[] dimensions() {
        if (axes != null && isArranged()) {
            return axes.dimensions();
        }
        if (isSignal()) {
            return channelAxis ? new int[] {rows, channels} : new int[] {rows};
        }
        return channelAxis ? new int[] {rows, columns, channels} : new int[] {rows, columns};
    }

    @Override
    public String toString() {
        return Arrays.toString(dimensions());
    }
}
