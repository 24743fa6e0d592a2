package org.framelet.codec.imageio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.spi.ImageReaderSpi;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Orientation;
import org.framelet.codec.picture.Resolution;
import org.jspecify.annotations.Nullable;

/** Opens BMP and GIF files. */
public final class SimplePictures {
    private SimplePictures() {}

    public static Decoder open(Format format, byte[] file) {
        ImageReaderSpi plugin = format == Format.BMP ? Plugins.BMP : Plugins.GIF;
        PluginReader reader = new PluginReader(format, plugin, file);
        Resolution resolution = format == Format.BMP ? checkBmp(file) : null;
        PluginDecoder.Layout layout = PluginDecoder.Layout.of(reader, 4);
        boolean animated = format == Format.GIF && reader.ask(gif -> gif.getNumImages(true)) > 1;
        List<String> warnings = animated ? List.of("only the first frame of the animation is read") : List.of();
        return new PluginDecoder(reader, layout, Orientation.UPRIGHT, layout.plain(false, null, resolution), warnings);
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
