package org.framelet.codec.mp3;

import java.lang.reflect.Field;
import java.util.Objects;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.FrameDecoder;
import javazoom.jl.decoder.Header;

/**
 * JLayer's decoder with one entry of a table put right. At 24 kHz it ends a band of scale factors at line 330, where
 * LAME and mpg123 have 332, and so gives two lines the wrong loudness. It offers no way to the table but reflection.
 */
final class MendedDecoder extends Decoder {
    private static final int TABLE_OF_24_KHZ = 1;
    private static final int BAND = 18;
    private static final int LINE = 332;

    private boolean mended;

    @Override
    protected FrameDecoder retrieveDecoder(Header header, Bitstream stream, int layer) throws DecoderException {
        FrameDecoder decoder = super.retrieveDecoder(header, stream, layer);
        if (!mended) {
            Object bands = ((Object[]) read(decoder, "sfBandIndex"))[TABLE_OF_24_KHZ];
            ((int[]) read(bands, "l"))[BAND] = LINE;
            mended = true;
        }
        return decoder;
    }

    private static Object read(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return Objects.requireNonNull(field.get(owner));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this release of JLayer has no field " + name, e);
        }
    }
}
