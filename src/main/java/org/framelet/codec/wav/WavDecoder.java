package org.framelet.codec.wav;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.sound.Chunks;
import org.framelet.codec.sound.Pcm;

/** Reads PCM, float and G.711 recordings in RIFF, RIFX and RF64 containers, scaled to ±1. */
public final class WavDecoder {
    static final int PCM = 1;
    static final int FLOAT = 3;
    static final int EXTENSIBLE = 0xFFFE;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;

    private WavDecoder() {}

    public static Decoder open(byte[] file) {
        boolean swapped = file[3] == 'X';
        ByteBuffer in = ByteBuffer.wrap(file).order(swapped ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Chunks chunks = new Chunks(Format.WAV, file, in.order(), "data");
        Chunks.Chunk format = chunks.find("fmt ", 16);
        int at = format.from();
        boolean extensible = format.length() >= 40 && in.getChar(at) == EXTENSIBLE;
        // Some RIFX writers swap the first field of the sub-format as 32 bits, and others as 16.
        int code = extensible ? in.getChar(at + 24) | in.getChar(at + 26) : in.getChar(at);
        int channels = in.getChar(at + 2);
        int rate = in.getInt(at + 4);
        int frameBytes = in.getChar(at + 12);
        int bits = in.getChar(at + 14);
        Pcm.Coding coding = codingOf(code, frameBytes == channels);
        if (channels == 0 || bits == 0 || frameBytes % channels != 0 || frameBytes / channels * 8 < bits || rate <= 0) {
            throw new BrokenFileException(
                    Format.WAV,
                    "its header gives " + channels + " channels of " + bits + " bits in frames of " + frameBytes
                            + " bytes at " + rate + " Hz");
        }
        Extras extras = chunks.extras(Set.of("fmt ", "fact"));
        Sound sound = new Sound(rate, extensible ? in.getInt(at + 20) : 0, swapped ? Extras.NONE : extras);
        List<String> warnings = swapped && !extras.names().isEmpty()
                ? List.of("the answer is little-endian, so the other chunks of the big-endian WAV file are left out")
                : List.of();
        Chunks.Chunk data = chunks.find("data", 0);
        return new Pcm(coding, frameBytes / channels, in.order())
                .decoder(Format.WAV, Extras.block(file, data.from(), data.to()), channels, sound, warnings);
    }

    private static Pcm.Coding codingOf(int code, boolean oneByte) {
        return switch (code) {
            case PCM -> oneByte ? Pcm.Coding.UNSIGNED : Pcm.Coding.SIGNED;
            case FLOAT -> Pcm.Coding.FLOAT;
            case A_LAW -> Pcm.Coding.A_LAW;
            case MU_LAW -> Pcm.Coding.MU_LAW;
            default ->
                throw new UnsupportedFileException(
                        "a WAV file must hold PCM, floats, A-law or mu-law, but this is compressed with coding " + code
                                + "; save it as PCM");
        };
    }
}
