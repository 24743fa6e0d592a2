package org.framelet.restoration.signal;

import java.util.BitSet;
import java.util.List;

/**
 * What is known of a recording's background before it is tracked.
 *
 * @param rate in hertz; for a measurement, that at which its events would last as long as syllables
 * @param seconds over which the noise is taken to be steady
 * @param unrest from 0 for even hiss to 1 for noise that comes and goes, and of which more must be taken
 * @param silence the variance up to which a frame is digital silence or dither, and tells nothing of the noise
 * @param ceiling for each bin of {@link #stft}, the most power that may be taken for noise
 * @param shares for each bin, how much of what is steady there is noise, and not a tone
 */
public record NoiseProfile(
        double rate, double seconds, double unrest, double silence, float[] ceiling, float[] shares) {
    private static final double FRAME_SECONDS = 0.064;

    /** The transform in which noise is measured. */
    public static Stft stft(double rate, int length) {
        return new Stft(Stft.sizeFor(rate, FRAME_SECONDS), length);
    }

    /** The frames that neither are silent nor touch a part that is. */
    static BitSet sounding(Stft stft, List<float[]> lines, int length, double silence) {
        BitSet frames = new BitSet();
        frames.set(0, stft.frames());
        for (int part = 0, hop = stft.hop(); (part + 1L) * hop <= length; part++) {
            double squares = 0;
            for (float[] line : lines) {
                for (int i = part * hop + 1; i < (part + 1) * hop && squares <= 2 * silence * hop * lines.size(); i++) {
                    squares += (line[i] - line[part * hop]) * (line[i] - line[part * hop]);
                }
            }
            if (squares <= 2 * silence * hop * lines.size()) {
                frames.clear(Math.max(0, part - 2), part + Stft.OVERLAP + 2);
            }
        }
        return frames;
    }
}
