package org.framelet.codec.media;

import java.util.List;
import org.framelet.array.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How to write an answer. Null leaves a choice to the data.
 *
 * @param jpegQuality from 1 to 100
 * @param sampleRate of a sound file, in hertz; it labels the samples and does not resample them
 */
public record WriteOptions(
        Format format,
        @Nullable Depth depth,
        @Nullable Integer jpegQuality,
        @Nullable Integer sampleRate) {
    public WriteOptions {
        if (jpegQuality != null) {
            InvalidInputException.requireRange("jpegQuality", jpegQuality, 1, 100);
        }
        if (sampleRate != null) {
            InvalidInputException.requireRange("sampleRate", sampleRate, 1, Integer.MAX_VALUE);
        }
    }

    public static WriteOptions of(Format format) {
        return new WriteOptions(format, null, null, null);
    }

    /** The depth that was asked for, which must be among those that the format {@code holds}, or else {@code usual}. */
    public Depth depthAmong(List<Depth> holds, Depth usual) {
        if (depth != null && !holds.contains(depth)) {
            throw new UnwritableException("depth must be one of "
                    + holds.stream().map(Depth::label).toList() + " for " + format + ", but is " + depth.label());
        }
        return depth == null ? usual : depth;
    }
}
