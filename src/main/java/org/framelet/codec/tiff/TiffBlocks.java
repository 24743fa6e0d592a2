package org.framelet.codec.tiff;

import java.nio.ByteBuffer;
import org.framelet.array.Execution;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.PackedBits;

/** The strips or tiles of one page, decoded to rows of stored samples. */
final class TiffBlocks {
    private static final int HORIZONTAL = 2;
    private static final int FLOATING = 3;
    private static final int LARGEST_BLOCK = 1 << 30;
    /** Neither LZW nor Deflate compresses by more than this. */
    private static final int BEST_RATIO = 4096;

    private final byte[] file;
    private final TiffDirectory fields;
    private final TiffPage page;
    private final int compression;
    private final int predictor;
    private final int blockWidth;
    private final int blockHeight;
    private final int planes;
    private final int blocksInPlane;
    private final int rowBytes;
    private final TiffDirectory.Values offsets;
    private final TiffDirectory.Values lengths;

    /** Receives {@code count} pixels of stored row {@code y}, from column {@code x}, and may change them. */
    @FunctionalInterface
    interface RowSink {
        void accept(int y, int x, int count, double[] pixels);
    }

    /** Checks that every block lies in the file. */
    TiffBlocks(byte[] file, TiffDirectory fields, TiffPage page) {
        this.file = file;
        this.fields = fields;
        this.page = page;
        compression = fields.number(Tag.COMPRESSION, TiffCompression.NONE);
        predictor = TiffCompression.predicts(compression) ? fields.number(Tag.PREDICTOR, 1) : 1;
        boolean tiled = fields.number(Tag.TILE_WIDTH, 0) > 0;
        blockWidth = tiled ? fields.number(Tag.TILE_WIDTH, 0) : page.width();
        blockHeight = tiled
                ? fields.number(Tag.TILE_HEIGHT, 0)
                : Math.min(page.height(), fields.number(Tag.ROWS_PER_STRIP, page.height()));
        planes = fields.number(Tag.PLANAR_CONFIGURATION, 1) == 2 ? page.storedBands() : 1;
        boolean tileFields = tiled && fields.values(Tag.TILE_OFFSETS).count > 0;
        offsets = fields.values(tileFields ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        lengths = fields.values(tileFields ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
        double row = Math.ceil((double) blockWidth * page.storedBands() / planes * page.bits() / 8);
        double blocks = Math.ceil((double) page.width() / blockWidth) * Math.ceil((double) page.height() / blockHeight);
        if (!(blocks * planes <= offsets.count) || row * Math.max(64, blockHeight) * planes > LARGEST_BLOCK) {
            throw new BrokenFileException(
                    Format.TIFF,
                    "its " + offsets.count + " strips or tiles do not suit " + page.width() + " by " + page.height()
                            + " pixels");
        }
        if (predictor > FLOATING || (predictor > 1 && page.bits() % 8 != 0)) {
            throw new UnsupportedFileException("the TIFF predictor " + predictor + " is not read with " + page.bits()
                    + " bits; save the file without one");
        }
        rowBytes = (int) row;
        blocksInPlane = (int) blocks;
        for (int i = 0; i < blocksInPlane * planes; i++) {
            BrokenFileException.requireLength(
                    Format.TIFF, file, (double) offsets.get(i) + (double) lengthOf(i), "pixels");
            if (isPlain()
                    && (double) lengthOf(i) * (compression == TiffCompression.NONE ? 1 : BEST_RATIO)
                            < (double) rowsOf(i) * rowBytes) {
                throw new BrokenFileException(
                        Format.TIFF, "a strip or tile of " + lengthOf(i) + " bytes cannot hold its pixels");
            }
        }
    }

    int compression() {
        return compression;
    }

    /** Whether {@link #read} can decode the page. */
    boolean isPlain() {
        return TiffCompression.knows(compression) && page.photometric() != TiffPage.YCBCR;
    }

    long workingBytes() {
        return 2L * rowBytes * blockHeight * planes + 16L * blockWidth * Math.max(3, page.storedBands());
    }

    void read(RowSink sink, Execution execution) {
        int bands = page.storedBands() / planes;
        byte[][] buffers = new byte[planes][rowBytes * blockHeight];
        double[] pixels = new double[blockWidth * Math.max(3, page.storedBands())];
        double[] plane = planes == 1 ? pixels : new double[blockWidth];
        for (int block = 0; block < blocksInPlane; block++) {
            int x = block % across() * blockWidth;
            int count = Math.min(blockWidth, page.width() - x);
            for (int p = 0; p < planes; p++) {
                TiffCompression.expand(
                        compression, bytesOf(p * blocksInPlane + block), buffers[p], rowsOf(block) * rowBytes);
            }
            for (int row = 0; row < rowsOf(block); row++) {
                execution.checkCancelled();
                for (int p = 0; p < planes; p++) {
                    readRow(buffers[p], row * rowBytes, bands, plane, count * bands);
                    for (int i = 0; planes > 1 && i < count; i++) {
                        pixels[i * planes + p] = plane[i];
                    }
                }
                sink.accept(block / across() * blockHeight + row, x, count, pixels);
            }
        }
    }

    private int across() {
        return (page.width() - 1) / blockWidth + 1;
    }

    private int rowsOf(int block) {
        return Math.min(blockHeight, page.height() - block % blocksInPlane / across() * blockHeight);
    }

    private long lengthOf(int block) {
        return block < lengths.count ? lengths.get(block) : Math.max(0, file.length - offsets.get(block));
    }

    private ByteBuffer bytesOf(int block) {
        int from = (int) offsets.get(block);
        int length = (int) lengthOf(block);
        if (fields.number(Tag.FILL_ORDER, 1) != 2) {
            return ByteBuffer.wrap(file, from, length);
        }
        byte[] reversed = new byte[(int) Math.min(length, 2L * rowBytes * blockHeight + 64)];
        for (int i = 0; i < reversed.length; i++) {
            reversed[i] = (byte) (Integer.reverse(file[from + i]) >> 24);
        }
        return ByteBuffer.wrap(reversed);
    }

    private void readRow(byte[] block, int at, int bands, double[] out, int count) {
        if (page.bits() % 8 != 0) {
            PackedBits.read(block, at, page.bits(), out, count);
            return;
        }
        int size = page.stored().bytes();
        if (predictor == FLOATING) {
            // The row holds differences of bytes, with the most significant bytes of all samples first.
            accumulate(ByteBuffer.wrap(block), at, bands, 1);
            byte[] joined = new byte[count * size];
            for (int i = 0; i < joined.length; i++) {
                joined[i] = block[at + i % size * (rowBytes / size) + i / size];
            }
            page.stored().read(ByteBuffer.wrap(joined), 0, out, count);
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(block).order(fields.order());
        if (predictor == HORIZONTAL) {
            accumulate(in, at, bands * size, size);
        }
        page.stored().read(in, at, out, count);
    }

    /** Adds to each integer of {@code size} bytes in a row the one that lies {@code back} bytes before it. */
    private void accumulate(ByteBuffer row, int at, int back, int size) {
        for (int i = at + back; i < at + rowBytes; i += size) {
            switch (size) {
                case 1 -> row.put(i, (byte) (row.get(i) + row.get(i - back)));
                case 2 -> row.putShort(i, (short) (row.getShort(i) + row.getShort(i - back)));
                case 4 -> row.putInt(i, row.getInt(i) + row.getInt(i - back));
                default -> row.putLong(i, row.getLong(i) + row.getLong(i - back));
            }
        }
    }
}
