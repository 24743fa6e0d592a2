package org.framelet.codec.npy;

import java.util.List;
import org.framelet.array.Samples;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Encoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Interleaved;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;

/** Writes samples as an NPY array: in the type that they came in if that was NPY, and as floats otherwise. */
public final class NpyWriter {
    private NpyWriter() {}

    public static Encoder prepare(Media media, WriteOptions options) {
        Samples samples = media.samples();
        Depth usual = (media.format() == Format.NPY ? media : Media.of(samples))
                .origin()
                .depth();
        Depth depth = options.depthAmong(NpyHeader.depths(), usual);
        Conversion conversion = media.format().isSound() ? Conversion.ofSound(depth) : Conversion.to(depth);
        List<String> warnings = conversion.losses(media);
        Conversion.warnOfAlpha(media, Format.NPY, warnings);
        return new Encoder(Format.NPY, Format.NPY.mediaType(), depth, warnings, out -> {
            out.write(NpyHeader.write(samples.shape().dimensions(), depth));
            Interleaved.write(samples, conversion, out);
        });
    }
}
