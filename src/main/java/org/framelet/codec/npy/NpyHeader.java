package org.framelet.codec.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.jspecify.annotations.Nullable;

/**
 * The header of an NPY file of any rank.
 *
 * @param start the byte at which the values begin
 */
public record NpyHeader(int[] dimensions, Depth depth, ByteOrder order, boolean fortranOrder, int start) {
    public static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST = 1 << 16;
    private static final int MOST_AXES = 64;
    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*+:\\s*+(?:['\"]([<>|=]?)([^'\"]*+)['\"]|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*+:\\s*+\\(([\\d\\s,L]*+)\\)");

    /** Reads the header, and checks that the file holds all the values that it announces. */
    public static NpyHeader parse(byte[] file) {
        if (!Bytes.match(file, 0, MAGIC)) {
            throw new UnsupportedFileException("the file is not an NPY array");
        }
        BrokenFileException.requireLength(Format.NPY, file, 12, "header");
        if (file[6] < 1 || file[6] > 3) {
            throw new UnsupportedFileException("NPY versions 1 to 3 are read, but this is version " + file[6]);
        }
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int from = file[6] == 1 ? 10 : 12;
        long length = file[6] == 1 ? in.getChar(8) : Integer.toUnsignedLong(in.getInt(8));
        BrokenFileException.requireLength(Format.NPY, file, (double) (from + length), "header");
        String text = new String(file, from, (int) Math.min(length, LONGEST), ISO_8859_1);
        Matcher type = find(TYPE, text, "descr");
        Depth depth = depthOf(type.group(2));
        int[] dimensions = dimensionsOf(find(SHAPE, text, "shape").group(1));
        double count = Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
        int start = from + (int) length;
        BrokenFileException.requireLength(
                Format.NPY, file, start + count * depth.bytes(), "shape " + Arrays.toString(dimensions));
        ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new NpyHeader(
                dimensions,
                depth,
                order,
                find(ORDER, text, "fortran_order").group(1).equals("True"),
                start);
    }

    /** The number of values. */
    public int count() {
        return Arrays.stream(dimensions).reduce(1, (a, b) -> a * b);
    }

    /** The header of a little-endian array in row-major order. */
    static byte[] write(int[] dimensions, Depth depth) {
        String shape = Arrays.stream(dimensions).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        String text = "{'descr': '" + (depth.bytes() == 1 ? "|" : "<") + codeOf(depth)
                + "', 'fortran_order': False, 'shape': (" + shape + (dimensions.length == 1 ? "," : "") + "), }";
        text += " ".repeat(Math.floorMod(-11 - text.length(), ALIGNMENT)) + "\n";
        return Bytes.of(MAGIC + "\1\0" + (char) (text.length() & 0xFF) + (char) (text.length() >> 8) + text);
    }

    static List<Depth> depths() {
        return Arrays.stream(Depth.values())
                .filter(depth -> depth != Depth.INT24)
                .toList();
    }

    private static String codeOf(Depth depth) {
        return depth.label().substring(0, 1) + depth.bytes();
    }

    private static Depth depthOf(@Nullable String code) {
        for (Depth depth : depths()) {
            if (codeOf(depth).equals(code)) {
                return depth;
            }
        }
        String kind = code == null
                ? "records"
                : code.startsWith("O")
                        ? "Python objects"
                        : code.startsWith("c") ? "complex numbers" : "the type " + Bytes.quote(code);
        throw new UnsupportedFileException(
                "an NPY array must hold bool, integers or floats of up to 64 bits, but this holds " + kind);
    }

    private static int[] dimensionsOf(String tuple) {
        List<String> axes = Arrays.stream(tuple.split("[\\s,L]+", -1))
                .filter(axis -> !axis.isEmpty())
                .toList();
        if (axes.size() > MOST_AXES || axes.stream().anyMatch(axis -> Double.parseDouble(axis) > Integer.MAX_VALUE)) {
            throw new BrokenFileException(Format.NPY, "its shape " + Bytes.quote(tuple) + " is larger than the file");
        }
        return axes.stream().mapToInt(Integer::parseInt).toArray();
    }

    private static Matcher find(Pattern pattern, String text, String key) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new BrokenFileException(Format.NPY, "its header has no valid '" + key + "'");
        }
        return matcher;
    }
}
