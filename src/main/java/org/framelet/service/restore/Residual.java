package org.framelet.service.restore;

import org.framelet.array.Samples;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.service.answer.Output;
import org.framelet.service.answer.Report;

/** What a restoration took away: the data less the result, and 0 where the data had a gap. */
final class Residual {
    private Residual() {}

    /** Overwrites {@code result}. A picture of unsigned whole numbers shows no change as middle gray. */
    static Media of(Media data, Samples result, Output output, Report report) {
        boolean picture = output.mediaType().startsWith("image/");
        Double peak = data.peak();
        double offset = picture && peak != null && !data.origin().depth().isFloat() ? Math.ceil(peak / 2) : 0;
        for (int channel = 0; channel < result.shape().channels(); channel++) {
            for (int i = 0; i < result.shape().planeSize(); i++) {
                double removed = data.samples().get(channel, i) - result.get(channel, i);
                result.set(channel, i, offset + (Double.isNaN(removed) ? 0 : removed));
            }
        }
        report.put("residualOffset", offset);
        // An array would otherwise come back in its own type, which may have no sign and no fractions.
        return data.format() == Format.NPY && offset == 0 ? Media.of(result) : data.withSamples(result);
    }
}
