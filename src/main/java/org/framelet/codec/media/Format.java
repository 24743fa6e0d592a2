package org.framelet.codec.media;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A file format that can be read. */
public enum Format {
    PNG("image/png", "png"),
    JPEG("image/jpeg", "jpg"),
    TIFF("image/tiff", "tif"),
    BMP("image/bmp", "bmp"),
    GIF("image/gif", "gif"),
    PNM("image/x-portable-anymap", "pnm"),
    WEBP("image/webp", "webp"),
    WAV("audio/wav", "wav"),
    FLAC("audio/flac", "flac"),
    AIFF("audio/aiff", "aif"),
    MP3("audio/mpeg", "mp3"),
    NPY("application/x-npy", "npy"),
    FITS("application/fits", "fits"),
    CSV("text/csv", "csv"),
    TSV("text/tab-separated-values", "tsv");

    private final String mediaType;
    private final String extension;

    Format(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    /** The format with this name, extension or media type, in any case. */
    public static Optional<Format> named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT);
        return switch (key) {
            case "audio/x-wav", "audio/wave", "audio/vnd.wave" -> Optional.of(WAV);
            case "audio/x-flac" -> Optional.of(FLAC);
            case "audio/x-aiff" -> Optional.of(AIFF);
            case "image/jpg" -> Optional.of(JPEG);
            case "image/tif" -> Optional.of(TIFF);
            case "image/fits", "fit", "fts" -> Optional.of(FITS);
            case "application/npy" -> Optional.of(NPY);
            default ->
                Arrays.stream(values())
                        .filter(f ->
                                f.name().equalsIgnoreCase(key) || f.extension.equals(key) || f.mediaType.equals(key))
                        .findFirst();
        };
    }

    public String mediaType() {
        return mediaType;
    }

    /** The usual file extension, without the dot. */
    public String extension() {
        return extension;
    }

    public boolean isWritable() {
        return this != BMP && this != GIF && this != PNM && this != WEBP && this != MP3;
    }

    public boolean isPicture() {
        return mediaType.startsWith("image/");
    }

    /** Whether a file of this format is a recording: scaled to ±1, and with a sample rate. */
    public boolean isSound() {
        return mediaType.startsWith("audio/");
    }

    public boolean isTable() {
        return this == CSV || this == TSV;
    }

    /** The format in which a file of this format is answered by default: its own, or else a lossless one. */
    public Format answer() {
        return isWritable() ? this : isSound() ? FLAC : PNG;
    }
}
