package org.framelet.restoration;

import java.util.Locale;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.frames.FrameSpec;
import org.jspecify.annotations.Nullable;

/**
 * What the caller asks of a restoration; each setting that is null follows from the data.
 *
 * @param noiseSigma the standard deviation of the noise, in the data's units
 */
public record RestoreSettings(
        @Nullable Double noiseSigma,
        NoiseKind noise,
        Quality quality,
        @Nullable Method method,
        HybridEstimate estimate,
        @Nullable FrameSpec frame,
        @Nullable Integer levels,
        SbiSettings sbi) {
    public static final RestoreSettings DEFAULTS = new RestoreSettings(
            null, NoiseKind.AUTO, Quality.BALANCED, null, HybridEstimate.REFINED, null, null, SbiSettings.AUTOMATIC);

    public RestoreSettings {
        if (noiseSigma != null) {
            InvalidInputException.requireNonNegative("noiseSigma", noiseSigma);
        }
        if (levels != null) {
            InvalidInputException.requireRange("levels", levels, 1, FrameSpec.MOST_LEVELS);
        }
        if (frame != null || levels != null || !sbi.equals(SbiSettings.AUTOMATIC)) {
            method = require(method, Method.SBI, "frame, levels and sbi apply");
        }
        if (estimate != HybridEstimate.REFINED) {
            method = require(method, Method.HYBRID, "estimate applies");
        }
    }

    private static Method require(@Nullable Method given, Method needed, String subject) {
        if (given != null && given != needed) {
            throw new InvalidInputException(
                    subject + " only to method " + name(needed) + ", but method is " + name(given));
        }
        return needed;
    }

    /** The method to use on data of this shape. */
    Method methodFor(Shape data) {
        if (method == null) {
            boolean line = data.rows() == 1 || data.columns() == 1;
            return line ? Method.SHRINK : Method.HYBRID;
        }
        if (data.isSignal() && (method == Method.BM3D || method == Method.HYBRID)) {
            throw new InvalidInputException(
                    "method " + name(method) + " is for images, but data is a signal: use shrink or sbi");
        }
        return method;
    }

    /** Whether the data is handled as a signal. An image of one row or column is, unless the method needs two axes. */
    boolean treatsAsLine(Shape data) {
        return data.isSignal() || (methodFor(data) == Method.SHRINK && (data.rows() == 1 || data.columns() == 1));
    }

    private static String name(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
