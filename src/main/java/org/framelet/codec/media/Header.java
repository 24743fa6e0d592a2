package org.framelet.codec.media;

import org.framelet.array.Samples;
import org.framelet.array.Shape;

/**
 * What is known of a file before its samples are decoded.
 *
 * @param shape of the upright samples, alpha left out
 * @param workingBytes the buffers of decoding, which are free again afterwards
 */
public record Header(Format format, Shape shape, Depth depth, boolean hasAlpha, long workingBytes) {
    private static final int ARRAY_OVERHEAD = 32;
    private static final int FIXED_BUFFERS = 1 << 20;

    public Samples.Precision precision() {
        return depth.precision();
    }

    /** Whether decoding can give NaN. */
    public boolean mayHaveGaps() {
        return depth.isFloat();
    }

    /**
     * An upper estimate of the heap needed to decode the file, hold its samples and encode an answer. The file's own
     * bytes and the result's samples are not included.
     */
    public long heapBytes() {
        double planes =
                shape.channels() + (hasAlpha ? Math.ceil(shape.channels() / (shape.channels() > 3 ? 1.0 : 3.0)) : 0);
        double held = planes * ((double) shape.planeSize() * precision().bytes() + ARRAY_OVERHEAD);
        // JPEG is the one answer that is not streamed: it needs a byte for each sample, and up to one more for the
        // file.
        double encoding =
                (shape.isSignal() ? 0 : 2.0 * (double) shape.size()) + 32.0 * shape.columns() * Math.min(planes, 4);
        return (long) Math.min(0x1p60, held + Math.max((double) workingBytes, encoding) + FIXED_BUFFERS);
    }
}
