package org.framelet.restoration.model;

import static org.framelet.array.InvalidInputException.requirePositive;
import static org.framelet.array.InvalidInputException.requireRange;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.framelet.array.Axes;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Plane;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.array.Shape.Kind;

/**
 * A blur whose weights add up to 1. It is convolved, not correlated, and its centre is at index {@code floor(size / 2)}
 * on each axis. A signal's kernel is one column. Immutable.
 */
public final class Kernel {
    /** The longest side of a built-in kernel. */
    public static final int LARGEST_SIZE = 1025;

    /** The single tap that changes nothing. */
    public static final Kernel POINT = box(1, Kind.IMAGE);

    private final int slices;
    private final int rows;
    private final int columns;
    private final double[] weights;
    private final double originalSum;

    private Kernel(int rows, int columns, double[] raw) {
        double sum = Arrays.stream(raw).sum();
        double magnitude = Arrays.stream(raw).map(Math::abs).sum();
        if (!Double.isFinite(magnitude)) {
            throw new InvalidInputException("kernel must hold finite numbers only, but has a missing or infinite one");
        }
        if (Math.abs(sum) <= 1e-6 * magnitude) {
            throw new InvalidInputException(
                    "kernel must be a blur, whose weights do not cancel, but its sum is " + sum);
        }
        this.slices = raw.length / (rows * columns);
        this.rows = rows;
        this.columns = columns;
        this.weights = Arrays.stream(raw).map(weight -> weight / sum).toArray();
        this.originalSum = sum;
    }

    /**
     * The caller's weights, scaled to sum 1. Several channels must be equal, as in a gray picture saved in colour. For
     * an image a plain list is one row; for a signal one row and one column mean the same.
     */
    public static Kernel of(Samples samples, Kind kind) {
        Shape shape = samples.shape();
        double[] weights = samples.plane(0);
        for (int channel = 1; channel < shape.channels(); channel++) {
            if (!Arrays.equals(weights, samples.plane(channel))) {
                throw new InvalidInputException(
                        "kernel must have one channel or equal channels, but those of its shape " + shape + " differ");
            }
        }
        if (kind == Kind.IMAGE) {
            return shape.isSignal()
                    ? new Kernel(1, shape.rows(), weights)
                    : new Kernel(shape.rows(), shape.columns(), weights);
        }
        if (shape.rows() > 1 && shape.columns() > 1) {
            throw new InvalidInputException("kernel of a signal must be one row or column, but has shape " + shape);
        }
        return new Kernel(weights.length, 1, weights);
    }

    /** Row-major weights, which are scaled to sum 1. */
    public static Kernel of(int rows, int columns, double[] weights) {
        return new Kernel(rows, columns, weights);
    }

    /** The caller's weights for a volume, a channel for each slice, scaled to sum 1. */
    public static Kernel ofSlices(Samples samples) {
        Shape shape = samples.shape();
        return new Kernel(
                shape.rows(),
                shape.columns(),
                IntStream.range(0, shape.channels())
                        .mapToObj(samples::plane)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    /** The product of a signal's kernels along depth, rows and columns. */
    public static Kernel separable(Kernel deep, Kernel down, Kernel across) {
        double[] raw = new double[deep.rows * down.rows * across.rows];
        Arrays.setAll(
                raw,
                i -> deep.weights[i / across.rows / down.rows]
                        * down.weights[i / across.rows % down.rows]
                        * across.weights[i % across.rows]);
        return new Kernel(down.rows, across.rows, raw);
    }

    /** The odd size that holds a Gaussian out to three standard deviations. */
    public static int gaussianSize(double sigma) {
        return 2 * (int) Math.min(Math.ceil(3 * requirePositive("blur.sigma", sigma)), LARGEST_SIZE) + 1;
    }

    /** MATLAB's {@code fspecial('gaussian', size, sigma)}. */
    public static Kernel gaussian(int size, double sigma, Kind kind) {
        requirePositive("blur.sigma", sigma);
        // Measured from the nearest sample, so that a tiny sigma on an even size does not underflow to all zeros.
        double nearest = size % 2 == 1 ? 0 : kind == Kind.IMAGE ? 0.5 : 0.25;
        return square(size, kind, (y, x) -> Math.exp((nearest - x * x - y * y) / sigma / sigma / 2));
    }

    public static Kernel box(int size, Kind kind) {
        return square(size, kind, (y, x) -> 1);
    }

    /** MATLAB's {@code fspecial('disk', radius)}: the share of each pixel that the disk covers. */
    public static Kernel disk(double radius, Kind kind) {
        requireWithin("blur.radius", radius, 0.5, LARGEST_SIZE / 2);
        if (kind == Kind.SIGNAL) {
            return motion(2 * radius, 0, kind);
        }
        return square(
                2 * (int) Math.ceil(radius - 0.5) + 1,
                kind,
                (y, x) -> Math.max(
                        0,
                        quadrant(radius, x + 0.5, y + 0.5)
                                - quadrant(radius, x - 0.5, y + 0.5)
                                - quadrant(radius, x + 0.5, y - 0.5)
                                + quadrant(radius, x - 0.5, y - 0.5)));
    }

    /**
     * MATLAB's {@code fspecial('motion', length, degrees)}: a line through the centre, at an angle anticlockwise from
     * the horizontal, with each pixel weighted by its distance from it. A signal has no use for the angle.
     */
    public static Kernel motion(double length, double degrees, Kind kind) {
        requireWithin("blur.length", length, 1, LARGEST_SIZE);
        if (!Double.isFinite(degrees)) {
            throw new InvalidInputException("blur.angle must be finite, but is " + degrees);
        }
        double half = (length - 1) / 2;
        double angle = Math.toRadians(kind == Kind.SIGNAL ? 90 : degrees % 360);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return sample(extent(half * sin), extent(half * cos), (down, right) -> {
            double beyondEnd = Math.max(Math.abs(right * cos - down * sin) - half, 0);
            return Math.max(1 - Math.hypot(beyondEnd, right * sin + down * cos), 0);
        });
    }

    /** Above 1 for a blur that mixes the slices of a volume. */
    public int slices() {
        return slices;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** The rows of one slice follow those of the slice before. */
    public double weight(int row, int column) {
        return weights[row * columns + column];
    }

    /** The weights, row by row. */
    public double[] weights() {
        return weights.clone();
    }

    /**
     * Where a kernel's weight lies, in pixels.
     *
     * @param down with {@code across}, how far its centre of mass is from its centre
     * @param major its deviation along its longest direction, and {@code minor} across that
     * @param angle that direction, in degrees anticlockwise from the horizontal
     */
    public record Moments(double down, double across, double major, double minor, double angle) {
        /** Of the even line that has this deviation. */
        public double length() {
            return Math.sqrt(12 * major * major + 1);
        }
    }

    public Moments moments() {
        double down = mean((y, x) -> y);
        double across = mean((y, x) -> x);
        double yy = mean((y, x) -> (y - down) * (y - down));
        double xx = mean((y, x) -> (x - across) * (x - across));
        double yx = mean((y, x) -> (y - down) * (x - across));
        double apart = Math.hypot((xx - yy) / 2, yx);
        return new Moments(
                down,
                across,
                Math.sqrt(Math.max(0, (xx + yy) / 2 + apart)),
                Math.sqrt(Math.max(0, (xx + yy) / 2 - apart)),
                Math.toDegrees(Math.atan2(-2 * yx, xx - yy) / 2));
    }

    private double mean(DoubleBinaryOperator atOffset) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i]
                        * atOffset.applyAsDouble(
                                Math.floorDiv(i, columns) - Math.floorDiv(rows, 2),
                                i % columns - Math.floorDiv(columns, 2)))
                .sum();
    }

    /** This kernel with its axes exchanged. */
    public Kernel transposed() {
        double[] turned = new double[weights.length];
        Arrays.setAll(turned, i -> weight(i % rows, i / rows));
        return new Kernel(columns, rows, turned);
    }

    /** Sets a periodic plane to this kernel, with its centre at the origin. */
    public void wrapInto(Plane plane) {
        wrapInto(plane, 1);
    }

    /** The same for a periodic volume of so many slices, one below the other. */
    public void wrapInto(Plane plane, int depth) {
        plane.fill(0);
        int height = plane.height() / depth;
        for (int row = 0; row < slices * rows; row++) {
            float[] line = plane.row(Math.floorMod(row / rows - slices / 2, depth) * height
                    + Math.floorMod(row % rows - rows / 2, height));
            for (int column = 0; column < columns; column++) {
                line[Math.floorMod(column - columns / 2, plane.width())] += (float) weight(row, column);
            }
        }
    }

    /** What the weights added up to before they were scaled. */
    public double originalSum() {
        return originalSum;
    }

    /** Refuses a kernel that is larger than the data that it is said to have blurred. */
    public void requireFits(Shape data) {
        int depth = Axes.of(data).length('z');
        if (slices > depth) {
            throw new InvalidInputException(
                    "the blur kernel must have no more slices than the " + depth + " of data, but has " + slices);
        }
        if (rows > data.rows() || columns > data.columns()) {
            throw new InvalidInputException("the blur kernel must be no larger than data " + data + ", but is "
                    + (data.isSignal() ? rows + " long" : rows + " by " + columns));
        }
    }

    /** The odd number of pixels that lie less than one pixel from a segment reaching this far each way. */
    private static int extent(double reach) {
        return 2 * (int) Math.ceil(Math.abs(reach) - 1e-9) + 1;
    }

    private static Kernel square(int size, Kind kind, DoubleBinaryOperator weight) {
        requireRange("blur.size", size, 1, LARGEST_SIZE);
        return sample(size, kind == Kind.SIGNAL ? 1 : size, weight);
    }

    private static Kernel sample(int rows, int columns, DoubleBinaryOperator weight) {
        double[] raw = new double[rows * columns];
        Arrays.setAll(
                raw,
                i -> weight.applyAsDouble(
                        Math.floorDiv(i, columns) - (rows - 1) / 2.0, i % columns - (columns - 1) / 2.0));
        return new Kernel(rows, columns, raw);
    }

    /** The signed area that a disk about the origin shares with the rectangle from the origin to (x, y). */
    private static double quadrant(double radius, double x, double y) {
        double width = Math.min(Math.abs(x), radius);
        double height = Math.min(Math.abs(y), radius);
        double flat = Math.min(width, Math.sqrt(radius * radius - height * height));
        double area = flat * height + underArc(radius, width) - underArc(radius, flat);
        return Math.signum(x) * Math.signum(y) * area;
    }

    private static double underArc(double radius, double x) {
        return (x * Math.sqrt(radius * radius - x * x) + radius * radius * Math.asin(x / radius)) / 2;
    }

    private static void requireWithin(String field, double value, double least, int most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(field + " must be from " + least + " to " + most + ", but is " + value);
        }
    }
}
