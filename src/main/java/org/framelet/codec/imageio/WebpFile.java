package org.framelet.codec.imageio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Exif;
import org.framelet.codec.picture.Picture;

/** Opens a still WebP picture. */
public final class WebpFile {
    private static final int FLAGS_AT = 20;
    private static final int ANIMATED = 0x02;
    private static final int HAS_PROFILE = 0x20;
    /** The lossy decoder keeps several arrays of integers for each block of 4 by 4. */
    private static final int LOSSY_BYTES_PER_PIXEL = 80;

    private static final int LOSSLESS_BYTES_PER_PIXEL = 16;

    private WebpFile() {}

    public static Decoder open(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        long end = 8 + Integer.toUnsignedLong(in.getInt(4));
        BrokenFileException.requireLength(Format.WEBP, file, (double) Math.max(end, FLAGS_AT + 1), "chunks");
        byte[] profile = null;
        Exif exif = Exif.NONE;
        boolean lossy = false;
        for (int at = 12; at + 8 <= end; ) {
            long length = Integer.toUnsignedLong(in.getInt(at + 4));
            BrokenFileException.requireLength(Format.WEBP, file, (double) (at + 8L + length), "chunks");
            int to = at + 8 + (int) length;
            lossy |= Bytes.match(file, at, "VP8 ");
            if (Bytes.match(file, at, "ICCP") && length <= Picture.LARGEST_PROFILE) {
                profile = Arrays.copyOfRange(file, at + 8, to);
            } else if (Bytes.match(file, at, "EXIF")) {
                exif = Exif.read(file, at + 8, to);
            }
            at = to + to % 2;
        }
        byte[] plain = file;
        if (Bytes.match(file, 12, "VP8X")) {
            if ((file[FLAGS_AT] & ANIMATED) != 0) {
                throw new UnsupportedFileException("the WebP file is an animation; send one frame of it");
            }
            // The plug-in would convert the samples by a profile that it saw.
            plain = file.clone();
            plain[FLAGS_AT] &= ~HAS_PROFILE;
        }
        PluginReader reader = new PluginReader(Format.WEBP, Plugins.WEBP, plain);
        PluginDecoder.Layout layout =
                PluginDecoder.Layout.of(reader, lossy ? LOSSY_BYTES_PER_PIXEL : LOSSLESS_BYTES_PER_PIXEL);
        return new PluginDecoder(
                reader, layout, exif.orientation(), layout.plain(lossy, profile, exif.resolution()), List.of());
    }
}
