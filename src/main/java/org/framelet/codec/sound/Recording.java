package org.framelet.codec.sound;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Interleaved;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.Sound;
import org.framelet.codec.media.UnwritableException;
import org.framelet.codec.media.WriteOptions;

/**
 * A signal on its way into a sound file.
 *
 * @param sound with the extras that suit the format
 */
public record Recording(Format format, Samples samples, Conversion conversion, Sound sound, List<String> warnings) {
    private static final int USUAL_RATE = 44_100;

    /** Chooses among the depths that the format {@code holds}: that of the source, or its like, or else {@code finest}. */
    public static Recording of(Media media, WriteOptions options, List<Depth> holds, Depth finest) {
        Format format = options.format();
        if (!media.shape().isSignal()) {
            throw new UnwritableException(format + " holds signals, but the answer is an image of shape "
                    + media.shape() + "; ask for PNG, TIFF or NPY, or set kind to signal");
        }
        Depth source = media.origin().depth();
        boolean recording = media.format().isSound();
        boolean pcmArray = !recording && (source == Depth.UINT8 || source == Depth.INT16 || source == Depth.INT32);
        Depth usual = holds.stream()
                .filter(held ->
                        (recording || pcmArray) && held.bytes() == source.bytes() && held.isFloat() == source.isFloat())
                .findFirst()
                .orElse(finest);
        Depth depth = options.depthAmong(holds, usual);
        Conversion to = Conversion.ofSound(depth);
        Conversion from = pcmArray ? Conversion.ofSound(source) : Conversion.to(source);
        double scale = to.scale() / from.scale();
        Conversion conversion = new Conversion(depth, scale, to.offset() - from.offset() * scale);
        List<String> warnings = conversion.losses(media);
        if (!recording && !pcmArray && depth.isFloat() && Conversion.largest(media.samples()) > 1) {
            warnings.add("the samples keep their units and exceed 1, so a player will clip them");
        }
        if (options.sampleRate() == null && media.sampleRate() == null) {
            warnings.add("the data has no sample rate, so the " + format + " answer says " + USUAL_RATE
                    + " Hz; sampleRate sets another");
        }
        Sound own = media.origin().details() instanceof Sound sound ? sound : new Sound(USUAL_RATE, 0);
        int rate = Objects.requireNonNullElse(options.sampleRate(), own.sampleRate());
        return new Recording(
                format,
                media.samples(),
                conversion,
                new Sound(rate, own.speakers(), own.extras().in(format)),
                warnings);
    }

    public Shape shape() {
        return samples.shape();
    }

    public Depth depth() {
        return conversion.depth();
    }

    /** The bytes of the samples, uncompressed. */
    public long length() {
        return shape().size() * depth().bytes();
    }

    public Encoder encoder(Encoder.Body body) {
        return new Encoder(format, format.mediaType(), depth(), warnings, body);
    }

    /**
     * A file of chunks: the {@code start}, whose length is filled in here, then the extras around the chunk of samples,
     * which begins with {@code head}. Both buffers are written up to their positions.
     */
    public Encoder chunked(ByteBuffer start, ByteBuffer head) {
        Extras extras = sound.extras();
        long rest = start.position() - 8L + Chunks.length(extras) + head.position() + length() + length() % 2;
        if (rest > 0xFFFFFFFFL || (long) shape().channels() * depth().bytes() > Short.MAX_VALUE * 2L) {
            throw new UnwritableException(format + " cannot hold a signal as large as " + shape() + "; ask for NPY");
        }
        start.putInt(4, (int) rest);
        return encoder(out -> {
            out.write(start.array(), start.arrayOffset(), start.position());
            Extras.write(extras.before(), out);
            out.write(head.array(), head.arrayOffset(), head.position());
            Interleaved.write(samples, conversion, start.order(), out);
            out.write(new byte[(int) (length() % 2)]);
            Extras.write(extras.after(), out);
        });
    }
}
