package org.framelet.codec.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.framelet.array.Axes;
import org.framelet.array.Shape;
import org.framelet.codec.media.Depth;
import org.jspecify.annotations.Nullable;

/**
 * What the description of a TIFF file's first page says of its stack, in the words of ImageJ, OME or tifffile.
 *
 * @param name what it holds, for a warning
 * @param planes how many pages it speaks of
 * @param letters those of the pages' axes, the slowest first; empty if it names none that are understood
 */
record StackDescription(String name, double planes, String letters, List<Integer> lengths) {
    static final String IMAGEJ = "ImageJ axes and calibration";
    static final String OME = "OME metadata";

    private static final Pattern PIXELS = Pattern.compile("<(?:\\w{1,20}:)?Pixels\\s[^<>]{1,4000}>");
    private static final Pattern SHAPE = Pattern.compile("\"shape\": ?\\[(\\d{1,9}(?:, ?\\d{1,9}){1,7})]");
    private static final Pattern AXES = Pattern.compile("\"axes\": ?\"([A-Z]{2,8})\"");

    /** Null for any other description. */
    static @Nullable StackDescription read(String text, TiffPage page) {
        if (text.startsWith("ImageJ=")) {
            List<Integer> lengths = Stream.of("frames", "slices", "channels")
                    .map(key -> number("(?m)^" + key + "=(\\d{1,9})$", text))
                    .toList();
            int images = number("(?m)^images=(\\d{1,9})$", text);
            // ImageJ itself takes planes that its axes do not explain for slices.
            return product(lengths) == images
                    ? new StackDescription(IMAGEJ, images, "tzc", lengths)
                    : new StackDescription(IMAGEJ, images, "z", List.of(images));
        }
        if (text.contains("<OME") || text.contains(":OME ")) {
            return ome(text, page);
        }
        return text.startsWith("{") && !text.contains("\"truncated\"") ? shaped(text, page) : null;
    }

    /** A file of several images, such as the positions on a plate, has no one set of axes. */
    private static StackDescription ome(String text, TiffPage page) {
        StackDescription all = new StackDescription(OME, 0, "", List.of());
        for (Matcher pixels = PIXELS.matcher(text); pixels.find(); ) {
            String element = pixels.group();
            Matcher order = Pattern.compile("DimensionOrder=.XY([ZCT]{3})").matcher(element);
            String letters = new StringBuilder(order.find() ? order.group(1) : "CZT")
                    .reverse()
                    .toString();
            List<Integer> lengths = letters.chars()
                    .mapToObj(letter -> number("\\sSize" + (char) letter + "=.(\\d{1,9})", element)
                            / (letter == 'C' ? page.storedBands() : 1))
                    .toList();
            boolean alone = all.planes == 0;
            all = new StackDescription(
                    OME,
                    all.planes + product(lengths),
                    alone ? letters.toLowerCase(Locale.ROOT) : "",
                    alone ? lengths : List.of());
        }
        return all;
    }

    private static @Nullable StackDescription shaped(String text, TiffPage page) {
        Matcher shape = SHAPE.matcher(text);
        if (!shape.find()) {
            return null;
        }
        List<Integer> all = Arrays.stream(shape.group(1).split(", ?", -1))
                .map(Integer::valueOf)
                .toList();
        List<Integer> ofPage = page.storedBands() > 1
                ? List.of(page.height(), page.width(), page.storedBands())
                : List.of(page.height(), page.width());
        int leading = all.size() - ofPage.size();
        Matcher axes = AXES.matcher(text);
        boolean named = axes.find() && axes.group(1).length() == all.size();
        if (leading < (named ? 1 : 2) || !all.subList(leading, all.size()).equals(ofPage)) {
            return null;
        }
        List<Integer> lengths = all.subList(0, leading);
        String letters = named ? axes.group(1).substring(0, leading).toLowerCase(Locale.ROOT) : "";
        return new StackDescription("shape and axes", product(lengths), letters, lengths);
    }

    private static int number(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : 1;
    }

    private static double product(List<Integer> lengths) {
        return lengths.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    }

    /** Whether {@link #letters} say what the axes mean. */
    boolean isNamed() {
        return letters.matches("[tzc]+") && letters.chars().distinct().count() == letters.length();
    }

    /** The axes, with any letters if they have no names, or null if there are too many. Those of length 1 are left out. */
    @Nullable
    Axes axes(Shape page) {
        StringBuilder kept = new StringBuilder();
        List<Integer> sizes = new ArrayList<>();
        for (int axis = 0; axis < lengths.size(); axis++) {
            if (lengths.get(axis) > 1) {
                kept.append(isNamed() ? letters.charAt(axis) : "tzc".charAt(sizes.size() % 3));
                sizes.add(lengths.get(axis));
            }
        }
        if (sizes.isEmpty() || sizes.size() > 3) {
            return null;
        }
        sizes.addAll(Arrays.stream(page.dimensions()).boxed().toList());
        String colours = page.channels() == 1 ? "" : kept.indexOf("c") < 0 ? "c" : "s";
        return new Axes(kept + "yx" + colours, sizes, false);
    }

    /** A description of pages with these axes: ImageJ's if it can hold them, and otherwise tifffile's. */
    static String write(Axes axes, int pageChannels, int bands, Depth depth) {
        String letters = axes.lettersAmong("tzcs");
        String paged = pageChannels > 1 ? letters.substring(0, letters.length() - 1) : letters;
        List<Integer> lengths = new ArrayList<>(
                paged.chars().mapToObj(letter -> axes.length((char) letter)).toList());
        boolean known = bands == 1
                ? List.of(Depth.UINT8, Depth.UINT16, Depth.FLOAT32).contains(depth)
                : bands == 3 && depth == Depth.UINT8;
        if (known && paged.matches("t?z?c?")) {
            Map<Character, String> keys = Map.of('t', "frames", 'z', "slices", 'c', "channels");
            return "ImageJ=1.11a\nimages=" + (long) product(lengths) + "\n"
                    + paged.chars()
                            .mapToObj(letter -> keys.get((char) letter) + "=" + axes.length((char) letter) + "\n")
                            .collect(Collectors.joining())
                    + "hyperstack=true\n";
        }
        lengths.addAll(List.of(axes.length('y'), axes.length('x')));
        lengths.addAll(bands > 1 ? List.of(bands) : List.of());
        return "{\"shape\": " + lengths + ", \"axes\": \"" + paged.toUpperCase(Locale.ROOT) + (bands > 1 ? "YXS" : "YX")
                + "\"}";
    }

    /** OME's description as it is true of an answer, which is little-endian; null if OME has no such depth. */
    static @Nullable String restated(String ome, Depth depth, boolean converted) {
        if (depth == Depth.INT64 || depth == Depth.UINT64 || depth == Depth.FLOAT16) {
            return null;
        }
        String type = depth == Depth.FLOAT32 ? "float" : depth == Depth.FLOAT64 ? "double" : depth.label();
        return PIXELS.matcher(ome).replaceAll(pixels -> {
            String element = pixels.group()
                    .replaceFirst("(\\s(?:Pixel)?Type=.)[\\w-]+", "$1" + type)
                    .replaceFirst("(\\sBigEndian=.)\\w+", "$1false");
            return Matcher.quoteReplacement(
                    converted ? element.replaceFirst("\\sSignificantBits=.\\d+.", "") : element);
        });
    }
}
