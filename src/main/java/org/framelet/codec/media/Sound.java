package org.framelet.codec.media;

/**
 * The details of a recording.
 *
 * @param sampleRate in hertz
 * @param speakers the speaker positions of an extensible WAV header, or 0
 */
public record Sound(int sampleRate, int speakers) implements Details {}
