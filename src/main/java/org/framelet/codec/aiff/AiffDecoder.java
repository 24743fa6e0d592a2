package org.framelet.codec.aiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.sound.Chunks;
import org.framelet.codec.sound.Pcm;

/** Reads AIFF, and the uncompressed and G.711 kinds of AIFF-C. The JDK's reader knows neither floats nor other chunks. */
public final class AiffDecoder {
    /** The exponent of an 80-bit float whose 64 bits of mantissa, taken as an integer, are its value. */
    static final int WHOLE_EXPONENT = 16383 + 63;

    private AiffDecoder() {}

    public static Decoder open(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        Chunks chunks = new Chunks(Format.AIFF, file, in.order(), "SSND");
        boolean typed = file[11] == 'C';
        int at = chunks.find("COMM", typed ? 22 : 18).from();
        int channels = in.getShort(at);
        int bits = in.getShort(at + 6);
        double rate = Math.scalb((double) (in.getLong(at + 10) >>> 1), in.getChar(at + 8) - WHOLE_EXPONENT + 1);
        if (channels < 1 || bits < 1 || !(rate >= 1 && rate <= Integer.MAX_VALUE)) {
            throw new BrokenFileException(
                    Format.AIFF, "its header gives " + channels + " channels of " + bits + " bits at " + rate + " Hz");
        }
        Pcm pcm = pcmOf(typed ? new String(file, at + 18, 4, ISO_8859_1) : "NONE", (bits + 7) / 8);
        Chunks.Chunk data = chunks.find("SSND", 8);
        long from = data.from() + 8L + Integer.toUnsignedLong(in.getInt(data.from()));
        long to = chunks.isPiped()
                ? data.to()
                : from + Integer.toUnsignedLong(in.getInt(at + 2)) * channels * pcm.bytes();
        if (from > to || to > data.to()) {
            throw new BrokenFileException(Format.AIFF, "it holds fewer samples than its header gives");
        }
        Sound sound = new Sound((int) Math.round(rate), 0, chunks.extras(Set.of("COMM", "FVER")));
        return pcm.decoder(Format.AIFF, Extras.block(file, (int) from, (int) to), channels, sound, List.of());
    }

    private static Pcm pcmOf(String type, int bytes) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "none", "twos", "in24", "in32" -> new Pcm(Pcm.Coding.SIGNED, bytes, ByteOrder.BIG_ENDIAN);
            case "sowt", "42ni", "23ni" -> new Pcm(Pcm.Coding.SIGNED, bytes, ByteOrder.LITTLE_ENDIAN);
            case "raw " -> new Pcm(Pcm.Coding.UNSIGNED, bytes, ByteOrder.BIG_ENDIAN);
            case "fl32" -> new Pcm(Pcm.Coding.FLOAT, Float.BYTES, ByteOrder.BIG_ENDIAN);
            case "fl64" -> new Pcm(Pcm.Coding.FLOAT, Double.BYTES, ByteOrder.BIG_ENDIAN);
            case "alaw" -> new Pcm(Pcm.Coding.A_LAW, 1, ByteOrder.BIG_ENDIAN);
            case "ulaw" -> new Pcm(Pcm.Coding.MU_LAW, 1, ByteOrder.BIG_ENDIAN);
            default ->
                throw new UnsupportedFileException(
                        "an AIFF file must hold PCM, floats, A-law or mu-law, but this is compressed as "
                                + Bytes.quote(type) + "; save it as PCM");
        };
    }
}
