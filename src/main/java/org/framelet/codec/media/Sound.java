package org.framelet.codec.media;

import java.util.List;
import org.framelet.array.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The details of a recording.
 *
 * @param sampleRate in hertz
 * @param speakers the speaker positions of an extensible WAV header, or 0
 */
public record Sound(int sampleRate, int speakers, Extras extras) implements Details {
    public Sound(int sampleRate, int speakers) {
        this(sampleRate, speakers, Extras.NONE);
    }

    /** Decoded samples with these details. */
    public Media dress(Samples samples, Header header, List<String> warnings) {
        return new Media(samples, null, new Origin(header.format(), header.depth(), 1.0, this), warnings);
    }

    @Override
    public List<String> lostIn(@Nullable Format answer) {
        return extras.lostIn(answer);
    }
}
