package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;

/** Recognises a file by its first bytes. */
final class Signatures {
    private static final int LOOKED_AT = 32;

    private record Known(Pattern start, Format format) {}

    private record Foreign(Pattern start, String name) {}

    private static final List<Known> KNOWN = List.of(
            new Known(start("\\x89PNG"), Format.PNG),
            new Known(start("\\xFF\\xD8\\xFF"), Format.JPEG),
            new Known(start("II[*+]\\x00|MM\\x00[*+]"), Format.TIFF),
            new Known(start("BM.{12}[\\x0C-\\x7C]\\x00\\x00\\x00"), Format.BMP),
            new Known(start("GIF8[79]a"), Format.GIF),
            new Known(start("P[1-6Ff]\\s+(#|\\d+\\s+[\\d#])|P7\\s+(#|[A-Z]{5})"), Format.PNM),
            new Known(start("RIFF.{4}WEBP"), Format.WEBP),
            new Known(start("(RIFF|RIFX|RF64|BW64).{4}WAVE"), Format.WAV),
            new Known(start("\\x93NUMPY"), Format.NPY));

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(start(".{4}ftyp(hei|hev|mif1|msf1)"), "a HEIC picture"),
            new Foreign(start(".{4}ftypavi"), "an AVIF picture"),
            new Foreign(start(".{4}ftyp|RIFF.{4}AVI |\\x1AE\\xDF\\xA3"), "a video or M4A recording"),
            new Foreign(start("\\xFF\\x0A|.{4}JXL "), "a JPEG XL picture"),
            new Foreign(start("\\x00{3}\\x0CjP|\\xFFO\\xFFQ"), "a JPEG 2000 picture"),
            new Foreign(start("8BPS"), "a Photoshop document"),
            new Foreign(start("%PDF"), "a PDF document"),
            new Foreign(start("PK\\x03\\x04"), "a ZIP archive, such as an Excel workbook or NPZ"),
            new Foreign(start("\\xD0\\xCF\\x11\\xE0"), "an Office document"),
            new Foreign(start("\\x1F\\x8B"), "compressed with gzip"),
            new Foreign(start("ID3[\\x02-\\x04]|\\xFF[\\xFB\\xF3\\xF2]"), "an MP3 recording"),
            new Foreign(start("fLaC"), "a FLAC recording"),
            new Foreign(start("OggS"), "an Ogg recording"),
            new Foreign(start("FORM.{4}AIF"), "an AIFF recording"),
            new Foreign(start("MATLAB \\d|\\x89HDF"), "a MATLAB or HDF5 file"),
            new Foreign(start("SIMPLE  ="), "a FITS file"),
            new Foreign(start("(?i)(\\xEF\\xBB\\xBF)?\\s*<(\\?xml|!doctype|html|svg)"), "an HTML, SVG or XML document"),
            new Foreign(
                    start("(\\xEF\\xBB\\xBF)?\\s*(\\{\\s*[\"}]|\\[[\\s\\[]*-?[\\d.]+\\s*,)"),
                    "JSON, which belongs in a body of type application/json"));

    private Signatures() {}

    /** The format of a file. Text of any kind counts as CSV. */
    static Format formatOf(byte[] file) {
        if (file.length == 0) {
            throw new InvalidInputException("the file is empty");
        }
        String first = new String(file, 0, Math.min(file.length, LOOKED_AT), ISO_8859_1);
        for (Known known : KNOWN) {
            if (known.start.matcher(first).lookingAt()) {
                return known.format;
            }
        }
        for (Foreign foreign : FOREIGN) {
            if (foreign.start.matcher(first).lookingAt()) {
                throw UnsupportedFileException.ofForeign(foreign.name);
            }
        }
        return Format.CSV;
    }

    private static Pattern start(String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL);
    }
}
