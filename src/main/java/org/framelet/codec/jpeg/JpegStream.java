package org.framelet.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.jspecify.annotations.Nullable;

/** What decoding a JPEG stream depends on, gathered in one walk over its segments. */
final class JpegStream {
    /** Each scan costs a pass over the picture. Encoders write about ten. */
    private static final int MOST_SCANS = 256;

    final byte[] file;
    final JpegQuantisers quantisers = new JpegQuantisers();
    private @Nullable FrameHeader frame;
    private boolean jfif;
    private int adobeTransform = -1;
    private int scans;

    /** Shows each segment to {@code observer} too. */
    JpegStream(byte[] file, Consumer<Segment> observer) {
        this.file = file;
        if (!Segment.walk(file, observer.andThen(this::note))) {
            throw new BrokenFileException(
                    Format.JPEG, "it is truncated after " + file.length + " bytes, before the end of its picture");
        }
        // Every block of 8 by 8 takes at least a bit.
        if ((long) frame().width() * frame().height() / 512 > file.length) {
            throw new BrokenFileException(
                    Format.JPEG,
                    "it claims " + frame().width() + " by " + frame().height() + " pixels, which its " + file.length
                            + " bytes cannot hold");
        }
    }

    FrameHeader frame() {
        if (frame == null || scans == 0) {
            throw new BrokenFileException(Format.JPEG, "it has no picture");
        }
        return frame;
    }

    /** Whether three components are red, green and blue. As in libjpeg, they are YCbCr unless the file says so. */
    boolean isRgb() {
        List<Integer> ids =
                frame().components().stream().map(FrameHeader.Component::id).toList();
        return ids.size() == 3
                && !jfif
                && (adobeTransform < 0 ? ids.equals(List.of((int) 'R', (int) 'G', (int) 'B')) : adobeTransform == 0);
    }

    private void note(Segment segment) {
        if (segment.marker() == Segment.SCAN && ++scans > MOST_SCANS) {
            throw new UnsupportedFileException(
                    "a JPEG file may have at most " + MOST_SCANS + " scans, but this has more");
        } else if (segment.is(Segment.APP0, file, "JFIF\0", 12)) {
            jfif = true;
        } else if (segment.is(Segment.APP14, file, "Adobe", 12)) {
            adobeTransform = file[segment.from() + 11] & 0xFF;
        } else if (segment.marker() == Segment.QUANTISERS) {
            quantisers.define(ByteBuffer.wrap(file), segment.from(), segment.to());
        } else if (segment.isFrame()) {
            if (frame != null) {
                throw new BrokenFileException(Format.JPEG, "it has two frame headers");
            }
            frame = FrameHeader.of(file, segment);
        }
    }
}
