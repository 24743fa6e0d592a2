package org.framelet.codec.imageio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.spi.ImageReaderSpi;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Orientation;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Resolution;
import org.jspecify.annotations.Nullable;

/** Opens BMP and GIF files. */
public final class SimplePictures {
    private static final byte INTERLACED = 0x40;

    private SimplePictures() {}

    public static Decoder open(Format format, byte[] file) {
        ImageReaderSpi plugin = format == Format.BMP ? Plugins.BMP : Plugins.GIF;
        PluginReader reader = new PluginReader(format, plugin, file);
        Resolution resolution = format == Format.BMP ? checkBmp(file) : null;
        PluginDecoder.Layout layout = PluginDecoder.Layout.of(reader, 4);
        boolean animated = format == Format.GIF && reader.ask(gif -> gif.getNumImages(true)) > 1;
        int flags = format == Format.GIF ? frameFlags(file) : 0;
        boolean interlaced = flags > 0 && (file[flags] & INTERLACED) != 0;
        int height = layout.height();
        return new PluginDecoder(
                reader,
                () -> interlaced ? withoutInterlace(file, flags) : file,
                interlaced ? layout.withRows(y -> interlacedRow(y, height)) : layout,
                Orientation.UPRIGHT,
                layout.plain(false, null, resolution),
                animated ? List.of(Picture.ANIMATION_WARNING) : List.of());
    }

    /** Where a GIF file has the flags of its first frame: behind the palette, the extensions and the frame's place. */
    private static int frameFlags(byte[] file) {
        int at = 13 + (file[10] < 0 ? 6 << (file[10] & 7) : 0);
        while (Bytes.match(file, at, "!")) {
            at += 2;
            while (at < file.length && file[at] != 0) {
                at += 1 + (file[at] & 0xFF);
            }
            at++;
        }
        BrokenFileException.requireLength(Format.GIF, file, at + 10.0, "first frame");
        return at + 9;
    }

    /** The JDK loses its way where a pass has no row, so it is asked for the rows in the order in which they are stored. */
    private static byte[] withoutInterlace(byte[] file, int flags) {
        byte[] copy = file.clone();
        copy[flags] ^= INTERLACED;
        return copy;
    }

    /** The passes hold every 8th row from 0, every 8th from 4, every 4th from 2 and every 2nd from 1. */
    private static int interlacedRow(int stored, int height) {
        for (int step = 2; step <= 8; step *= 2) {
            int earlier = (height + step - 1) / step;
            if (stored >= earlier) {
                return step / 2 + (stored - earlier) * step;
            }
        }
        return 8 * stored;
    }

    /** Refuses what the plug-in would allocate for unchecked, and returns the resolution. */
    private static @Nullable Resolution checkBmp(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (in.getInt(14) < 40) {
            return null;
        }
        BrokenFileException.requireLength(Format.BMP, file, 54, "header");
        BrokenFileException.requireLength(Format.BMP, file, 54 + 4.0 * in.getInt(46), "palette");
        if (in.getInt(30) == 4 || in.getInt(30) == 5) {
            throw new UnsupportedFileException("the BMP file wraps a JPEG or PNG picture; send that picture itself");
        }
        return Resolution.of(in.getInt(38) / Resolution.INCHES_PER_METRE, in.getInt(42) / Resolution.INCHES_PER_METRE);
    }
}
