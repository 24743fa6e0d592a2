package org.framelet.restoration;

import static org.framelet.restoration.Trials.PARALLEL;
import static org.framelet.restoration.Trials.signal;

import java.util.Random;
import org.framelet.array.Boundary;
import org.framelet.array.Samples;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.model.Mask;
import org.framelet.restoration.model.Timing;
import org.framelet.restoration.settings.RestoreSettings;

/** Generated sound, between -1 and 1. */
final class Recordings {
    static final int RATE = 16_000;

    private Recordings() {}

    /** Overlapping plucked notes, four a second. */
    static Samples music(double seconds) {
        Random random = new Random(2);
        double[] sound = new double[(int) (seconds * RATE)];
        for (int onset = -RATE; onset < sound.length; onset += RATE / 4) {
            double pitch = 196 * Math.pow(2, random.nextInt(15) / 12.0);
            for (int harmonic = 1; harmonic <= 6; harmonic++) {
                double phase = 2 * Math.PI * random.nextDouble();
                for (int i = Math.max(0, onset); i < sound.length; i++) {
                    double t = (double) (i - onset) / RATE;
                    double envelope = (1 - Math.exp(-300 * t)) * Math.exp(-(1.5 + 0.4 * harmonic) * t);
                    sound[i] += 0.15 / harmonic * envelope * Math.sin(2 * Math.PI * harmonic * pitch * t + phase);
                }
            }
        }
        return roomTone(sound);
    }

    /** Voiced syllables with a gliding pitch, and pauses between them. */
    static Samples speech(double seconds) {
        double[] sound = new double[(int) (seconds * RATE)];
        double phase = 0;
        for (int i = 0; i < sound.length; i++) {
            double t = (double) i / RATE;
            double pitch = 140 + 30 * Math.sin(4.3 * t);
            phase += 2 * Math.PI * pitch / RATE;
            double envelope = Math.sqrt(Math.max(0, Math.sin(2 * Math.PI * 1.7 * t) - 0.1));
            for (int harmonic = 1; harmonic <= 20 && envelope > 0; harmonic++) {
                double formant = 1 / (1 + Math.pow((harmonic * pitch - 600 - 200 * Math.sin(3 * t)) / 300, 2));
                sound[i] += 0.1 * envelope * envelope * formant * Math.sin(harmonic * phase + harmonic * harmonic);
            }
        }
        return roomTone(sound);
    }

    /** The music with a burst of noise that dies away on every beat. */
    static Samples drums(double seconds) {
        Samples music = music(seconds);
        Random random = new Random(3);
        return signal(
                music.shape().rows(),
                i -> music.get(0, i) + 0.15 * random.nextGaussian() * Math.exp(-((i + 900) % (RATE / 3)) / 500.0));
    }

    private static Samples roomTone(double[] sound) {
        Random random = new Random(7);
        return signal(sound.length, i -> sound[i] + 3e-5 * random.nextGaussian());
    }

    static Restoration restore(Samples sound) {
        return restore(sound, Timing.ofSound(RATE), RestoreSettings.DEFAULTS);
    }

    static Restoration restore(Samples data, Timing timing, RestoreSettings settings) {
        return Restorer.restore(
                data, new Degradation(null, Mask.gapsOf(data), Boundary.OPEN).withTiming(timing), settings, PARALLEL);
    }

    static Samples part(Samples signal, int from, int to) {
        return signal(to - from, i -> signal.get(0, from + i));
    }
}
