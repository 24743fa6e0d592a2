package org.framelet.codec.tiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.framelet.array.Execution;
import org.framelet.array.Shape;
import org.framelet.codec.imageio.PluginReader;
import org.framelet.codec.imageio.Plugins;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Header;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Canvas;
import org.framelet.codec.picture.PackedBits;
import org.framelet.codec.picture.Palette;
import org.framelet.codec.picture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Reads TIFF, with pages of one size as the bands of a cube. Fax, JPEG and YCbCr pages go to a plug-in. The others are decoded
 * here, because no plug-in gives all of them exactly: one clamps floats, and the other lacks BigTIFF and most predictors.
 */
public final class TiffDecoder implements Decoder {
    private static final Set<Integer> FAX = Set.of(2, 3, 4);
    private static final Set<Integer> JPEG = Set.of(6, 7);
    /** The bits of the subfile type that mark a thumbnail or a transparency mask. */
    private static final int AUXILIARY = 0b101;

    private final byte[] file;
    private final List<TiffDirectory> directories;
    private final TiffPage page;
    private final Map<Integer, TiffBlocks> stack = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final int first;
    private final Header header;

    public TiffDecoder(byte[] file) {
        this.file = file;
        directories = TiffDirectory.readAll(file);
        int[] full = IntStream.range(0, directories.size())
                .filter(i -> (directories.get(i).number(Tag.SUBFILE_TYPE, 0) & AUXILIARY) == 0)
                .toArray();
        if (full.length == 0 || directories.get(0).values(Tag.DNG_VERSION).count > 0 || Bytes.match(file, 8, "CR\2")) {
            throw new UnsupportedFileException(
                    "the file is a camera's raw file, or a TIFF of previews alone; export the picture as TIFF or PNG");
        }
        first = full[0];
        page = TiffPage.of(directories.get(first));
        boolean uniform = Arrays.stream(full).allMatch(i -> matches(directories.get(i)));
        if (!uniform) {
            warnings.add("only the first of " + full.length + " pages is read, because they differ in size or type");
        }
        if (page.photometric() == TiffPage.INKS) {
            warnings.add(Picture.INKS_WARNING);
        }
        int[] pages = uniform ? full : new int[] {first};
        Shape shape = page.orientation().shape(page.width(), page.height(), (int)
                Math.min(Integer.MAX_VALUE, (long) pages.length * page.channels()));
        long working = 0;
        for (int index : pages) {
            TiffBlocks blocks = new TiffBlocks(file, directories.get(index), page);
            requireReadable(blocks);
            stack.put(index, blocks);
            working = Math.max(working, blocks.workingBytes() + (blocks.isPlain() ? 0 : 12L * shape.planeSize()));
        }
        header = new Header(Format.TIFF, shape, page.depth(), page.alphaKind() != 0, working);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Media decode(Execution execution) {
        Canvas canvas = new Canvas(header, page.orientation(), page.channels());
        int position = 0;
        for (Map.Entry<Integer, TiffBlocks> entry : stack.entrySet()) {
            int target = position++;
            if (entry.getValue().isPlain()) {
                Palette palette = page.photometric() == TiffPage.PALETTE
                        ? TiffPage.paletteOf(directories.get(entry.getKey()), page.bits())
                        : null;
                entry.getValue()
                        .read(
                                (y, x, count, pixels) -> {
                                    interpret(pixels, count, palette);
                                    canvas.put(target, y, x, 1, count, pixels);
                                },
                                execution);
            } else {
                new PluginReader(Format.TIFF, Plugins.TIFF, file)
                        .paint(entry.getKey(), page.width(), page.height(), canvas, target, execution);
            }
        }
        TiffDirectory fields = directories.get(first);
        boolean lossy = JPEG.contains(fields.number(Tag.COMPRESSION, 1));
        Picture picture = new Picture(
                fields.profile(),
                page.orientation().turn(fields.resolution()),
                page.channels(),
                page.alphaKind() == TiffPage.PREMULTIPLIED,
                lossy,
                new byte[0],
                null);
        return canvas.finish(page.peak(), picture, warnings);
    }

    private boolean matches(TiffDirectory other) {
        try {
            return TiffPage.of(other).equals(page);
        } catch (UnsupportedFileException e) {
            return false;
        }
    }

    private void requireReadable(TiffBlocks blocks) {
        int compression = blocks.compression();
        boolean eightBits = page.bits() == 8 && page.stored() == Depth.UINT8 && page.photometric() != TiffPage.INKS;
        boolean byPlugin = FAX.contains(compression)
                ? page.bits() == 1
                : eightBits && (JPEG.contains(compression) || TiffCompression.knows(compression));
        if (!blocks.isPlain() && !byPlugin) {
            throw new UnsupportedFileException("TIFF compression " + compression
                    + " is not read for this kind of sample; save the file uncompressed, or with LZW or Deflate");
        }
    }

    /** Turns stored samples into gray or RGB, in place. */
    private void interpret(double[] pixels, int count, @Nullable Palette palette) {
        if (palette != null) {
            palette.expand(pixels, count, page.channels(), Format.TIFF);
            return;
        }
        int bands = page.storedBands();
        double most = Math.scalb(1.0, page.bits()) - 1;
        for (int i = 0; page.photometric() == TiffPage.WHITE_IS_ZERO && i < count; i++) {
            pixels[i * bands] = most - pixels[i * bands];
        }
        for (int i = 0; page.photometric() == TiffPage.INKS && i < count; i++) {
            double light = 1 - pixels[i * bands + 3] / most;
            for (int band = 0; band < bands - 1; band++) {
                pixels[i * (bands - 1) + band] =
                        band < 3 ? Math.rint((most - pixels[i * bands + band]) * light) : pixels[i * bands + 4];
            }
        }
        if (page.bits() < 8) {
            PackedBits.widen(pixels, count * bands, (int) most);
        }
    }
}
