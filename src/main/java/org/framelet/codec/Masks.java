package org.framelet.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Blanks;
import org.framelet.codec.media.Media;
import org.framelet.codec.picture.Picture;
import org.jspecify.annotations.Nullable;

/** Finds the missing samples in a mask, however it was painted and saved. */
public final class Masks {
    /** In a lossy file, contrast below this share of white is ringing and not paint. */
    private static final double FAINTEST_PAINT = 0.125;

    private Masks() {}

    /**
     * Non-zero samples are missing, or with {@code invert} the others. An array marks each channel by itself. A picture marks
     * whole pixels, since a red stroke is not meant for the red channel alone.
     */
    public static Marks of(Media mask, boolean invert) {
        Shape shape = mask.shape();
        List<String> warnings = new ArrayList<>(mask.warnings());
        if (mask.format().isPicture() && Picture.of(mask).pageChannels() == shape.channels() && shape.channels() <= 3) {
            return new Marks(shape.withChannels(1), List.of(painted(mask, invert, warnings)), warnings);
        }
        BitSet[] planes = new BitSet[shape.channels()];
        Arrays.setAll(planes, channel -> where(shape, i -> (mask.samples().get(channel, i) != 0) != invert));
        return new Marks(shape, List.of(planes), warnings);
    }

    /** The pixels of a picture that are not fully opaque, or with {@code invert} those that are not fully transparent. */
    public static Marks ofAlpha(Media picture, boolean invert) {
        Samples alpha = picture.alpha();
        if (alpha == null) {
            throw new InvalidInputException("alpha can serve as the mask only if data has transparency, but this "
                    + picture.format() + " file has none");
        }
        double opaque = picture.origin().opaque();
        int pageChannels = picture.shape().channels() / alpha.shape().channels();
        Shape shape = alpha.shape().channels() == 1 ? alpha.shape() : picture.shape();
        BitSet[] planes = new BitSet[shape.channels()];
        Arrays.setAll(
                planes,
                channel -> where(shape, i -> {
                    double opacity = alpha.get(channel / pageChannels, i);
                    return invert ? opacity > 0 : opacity < opaque;
                }));
        return new Marks(shape, List.of(planes), List.of());
    }

    /**
     * The samples that are no part of the data, and are to be left out of the work and kept: those of fully transparent
     * pixels, and the cells that the file declares blank, which may hold NaN. Null if a file can have neither.
     */
    public static @Nullable Marks excluded(Media data) {
        Blanks blanks = data.origin().details().blanks();
        Marks hidden = data.alpha() == null ? null : ofAlpha(data, true);
        if (hidden != null) {
            hidden.planes().forEach(plane -> plane.flip(0, data.shape().planeSize()));
        }
        if (blanks == null) {
            return hidden;
        }
        BitSet[] planes =
                blanks.planes().stream().map(plane -> (BitSet) plane.clone()).toArray(BitSet[]::new);
        for (int channel = 0; hidden != null && channel < planes.length; channel++) {
            planes[channel].or(hidden.planes().get(channel % hidden.planes().size()));
        }
        return new Marks(data.shape(), List.of(planes), List.of());
    }

    private static BitSet painted(Media mask, boolean invert, List<String> warnings) {
        Samples samples = mask.samples();
        Shape shape = mask.shape();
        int size = shape.planeSize();
        boolean lossy = Picture.of(mask).lossy();
        double faintest = lossy ? FAINTEST_PAINT * mask.origin().opaque() : 0;
        double[] black = new double[shape.channels()];
        BitSet marks = unlike(samples, black, faintest);
        Samples alpha = mask.alpha();
        BitSet visible = alpha == null ? null : where(shape, i -> alpha.get(0, i) > 0);
        if (visible != null && visible.cardinality() < size) {
            marks.and(visible);
            boolean drawnOnBlack = !marks.isEmpty() && visible.cardinality() - marks.cardinality() > size / 2;
            if (!drawnOnBlack) {
                marks = invert
                        ? where(
                                shape,
                                i -> alpha != null
                                        && alpha.get(0, i) < mask.origin().opaque())
                        : visible;
                if (!invert && marks.cardinality() > size / 2) {
                    warnings.add(
                            "the mask's opaque pixels, which are most of it, count as missing; if the transparent ones are, set invertMask");
                }
                return marks;
            }
        } else if (marks.cardinality() == size) {
            BitSet strokes = unlike(samples, background(samples), faintest);
            if (!strokes.isEmpty()) {
                warnings.add("the mask has no black, so the pixels that differ from its background count as missing");
                return strokes;
            }
        }
        if (invert) {
            marks.flip(0, size);
            if (!lossy) {
                marks.or(softEdges(samples, marks));
            }
        }
        return marks;
    }

    /** The pixels that differ from a colour: at all, or if there is ringing by half as much as the strongest paint. */
    private static BitSet unlike(Samples samples, double[] colour, double faintest) {
        double strongest = 0;
        for (int i = 0; faintest > 0 && i < samples.shape().planeSize(); i++) {
            strongest = Math.max(strongest, distance(samples, i, colour));
        }
        double threshold = Math.max(faintest, strongest / 2);
        return where(samples.shape(), i -> !(distance(samples, i, colour) <= threshold));
    }

    /** The anti-aliased rim of black strokes: pixels beside a stroke that are darker than the next pixel outwards. */
    private static BitSet softEdges(Samples samples, BitSet strokes) {
        Shape shape = samples.shape();
        double[] black = new double[shape.channels()];
        int width = shape.columns();
        IntPredicate inRow = i -> i % width > 0 && i % width < width - 1;
        return where(shape, i -> {
            for (int step : new int[] {1, -1, width, -width}) {
                boolean inside = Math.abs(step) == width ? i >= width && i < shape.planeSize() - width : inRow.test(i);
                if (inside
                        && strokes.get(i - step)
                        && distance(samples, i, black) < distance(samples, i + step, black)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** The median colour of an even selection of pixels. */
    private static double[] background(Samples samples) {
        int size = samples.shape().planeSize();
        int count = Math.min(size, 10_007);
        double[] colour = new double[samples.shape().channels()];
        Arrays.setAll(
                colour,
                channel -> IntStream.range(0, count)
                        .mapToDouble(i -> samples.get(channel, (int) ((long) i * size / count)))
                        .sorted()
                        .toArray()[count / 2]);
        return colour;
    }

    private static double distance(Samples samples, int index, double[] colour) {
        double distance = 0;
        for (int channel = 0; channel < colour.length; channel++) {
            distance = Math.max(distance, Math.abs(samples.get(channel, index) - colour[channel]));
        }
        return distance;
    }

    private static BitSet where(Shape shape, IntPredicate marked) {
        BitSet marks = new BitSet(shape.planeSize());
        for (int i = 0; i < shape.planeSize(); i++) {
            if (marked.test(i)) {
                marks.set(i);
            }
        }
        return marks;
    }
}
