package org.framelet.codec.media;

import org.framelet.array.InvalidInputException;

/** The file is of a format, or a variant of one, that is not read. It may well be intact. */
public final class UnsupportedFileException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    public UnsupportedFileException(String message) {
        super(message);
    }

    /** For a file that is {@code what}, and none of the formats that are read. */
    public static UnsupportedFileException ofForeign(String what) {
        return new UnsupportedFileException(
                "the file must be PNG, JPEG, TIFF, BMP, GIF, PNM, WebP, FITS, WAV, FLAC, AIFF, MP3, NPY, CSV or TSV, but is "
                        + what);
    }
}
