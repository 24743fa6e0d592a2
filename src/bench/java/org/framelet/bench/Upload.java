package org.framelet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.framelet.array.Boundary;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.codec.picture.JpegTables;
import org.framelet.codec.picture.Picture;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Mask;
import org.framelet.restoration.model.Quantisation;
import org.framelet.restoration.model.Timing;

/** A picture or a recording as the service sees it when it comes with no other parts. */
final class Upload {
    private Upload() {}

    static Media read(Path file) throws IOException {
        return Codecs.decode(Files.readAllBytes(file), ReadOptions.DEFAULTS);
    }

    /** What the file itself tells: a JPEG's quantisation, and a recording's rate. */
    static Degradation known(Media media) {
        Mask none = Mask.none(media.shape());
        JpegTables tables = Picture.of(media).tables();
        Quantisation jpeg = tables == null
                ? null
                : new Quantisation(
                        tables.steps(), tables.chromaRows(), tables.chromaColumns(), tables.top(), tables.left(), true);
        Integer rate = media.sampleRate();
        return new Degradation(null, none, Boundary.OPEN, none, jpeg)
                .withTiming(rate == null ? Timing.NONE : Timing.ofSound(rate));
    }
}
