package org.framelet.service.restore;

import java.util.Locale;
import org.framelet.array.Cost;
import org.framelet.array.Execution;
import org.framelet.array.InvalidInputException;
import org.framelet.array.Shape;
import org.framelet.codec.Marks;
import org.framelet.codec.Masks;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.framelet.restoration.model.Mask;
import org.framelet.service.answer.Report;
import org.framelet.service.pipeline.Request;
import org.framelet.service.request.Input;
import org.jspecify.annotations.Nullable;

/**
 * How the caller marks missing samples, beyond the gaps in the data itself.
 *
 * @param upload the part {@code mask}
 * @param fromAlpha whether transparent pixels are missing
 * @param invert flips the upload, or the transparency where there is no upload
 */
record Losses(@Nullable Input upload, boolean fromAlpha, boolean invert) {
    /** People paint the damage, and that is seldom more than this share of a picture. */
    private static final double NEARLY_ALL = 0.8;

    static Losses read(Request request, Input data) {
        Shape shape = data.shape();
        Input upload = request.optionalInput("mask", ReadOptions.DEFAULTS.withKind(shape.kind()));
        if (upload != null) {
            // A picture marks whole pixels however many channels it has, which only decoding settles.
            boolean picture = upload.header().format().isPicture();
            Mask.requireFits(picture ? upload.shape().withChannels(1) : upload.shape(), shape);
        }
        boolean fromAlpha = request.options().flag("maskFromAlpha", false);
        if (fromAlpha && !data.header().hasAlpha()) {
            throw new InvalidInputException("maskFromAlpha needs data with transparency, but this has none");
        }
        return new Losses(upload, fromAlpha, request.options().flag("invertMask", false));
    }

    /** Of the few sets of bits that are made. */
    static Cost cost(Shape data) {
        return new Cost(data.size() + 256L * data.channels(), 0);
    }

    boolean areMarked() {
        return upload != null || fromAlpha;
    }

    /** All that is missing from {@code data}. */
    Mask mask(Media data, Report report, Execution execution) {
        Mask mask = Mask.gapsOf(data.samples());
        if (upload != null) {
            mask = plus(mask, Masks.of(upload.decode(execution), invert), report);
        }
        if (fromAlpha) {
            mask = plus(mask, Masks.ofAlpha(data, invert && upload == null), report);
        }
        if (!mask.isEmpty()) {
            report.put("missingFraction", mask.fraction());
            if (areMarked() && mask.fraction() > NEARLY_ALL) {
                report.warn(String.format(
                        Locale.ROOT,
                        "the mask marks %.1f%% of the samples as missing; if it marks the good ones, %s invertMask",
                        100 * mask.fraction(),
                        invert ? "leave out" : "set"));
            }
        } else if (areMarked()) {
            report.warn("the mask marks nothing as missing");
        }
        if (invert && !areMarked()) {
            report.warn("invertMask has no effect without a mask");
        }
        return mask;
    }

    /** The samples that are no part of the data, such as those under full transparency. */
    static Mask excluded(Media data) {
        Marks marks = Masks.excluded(data);
        Mask none = Mask.none(data.shape());
        return marks == null ? none : none.plus(marks.shape(), marks.planes(), false);
    }

    private static Mask plus(Mask mask, Marks marks, Report report) {
        report.warn(marks.warnings());
        return mask.plus(marks.shape(), marks.planes(), false);
    }
}
