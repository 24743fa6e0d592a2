package org.framelet.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.framelet.array.InvalidInputException;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Unicode;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.mp3.Mp3Decoder;
import org.framelet.codec.sound.Id3;

/** Recognises a file by its first bytes. */
final class Signatures {
    private static final int LOOKED_AT = 132;

    private static final String TO_PICTURE = "; convert it to PNG or TIFF";
    private static final String TO_SOUND = "; convert it to WAV or FLAC";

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
            new Known(start("SIMPLE  ="), Format.FITS),
            new Known(start("fLaC"), Format.FLAC),
            new Known(start("FORM.{4}AIF[FC]"), Format.AIFF),
            new Known(start("\\xFF[\\xFA\\xFB\\xF2\\xF3\\xE2\\xE3]"), Format.MP3),
            new Known(start("\\x93NUMPY"), Format.NPY));

    private static final List<Foreign> FOREIGN = List.of(
            // Bare data sets have no mark, and begin with group 8.
            new Foreign(
                    start(".{128}DICM|\\x08\\x00[\\x00\\x05\\x08]\\x00(UL|CS|.\\x00{3})"),
                    "a DICOM file; convert its pixels to a TIFF of 16 bits, or to NPY"),
            new Foreign(start(".{4}ftyp(hei|hev|mif1|msf1)"), "a HEIC picture" + TO_PICTURE),
            new Foreign(start(".{4}ftypavi"), "an AVIF picture" + TO_PICTURE),
            new Foreign(
                    start(".{4}ftyp|RIFF.{4}AVI |\\x1AE\\xDF\\xA3"),
                    "a video or M4A recording; convert its sound to WAV or FLAC"),
            new Foreign(start("\\xFF\\x0A|.{4}JXL "), "a JPEG XL picture" + TO_PICTURE),
            new Foreign(start("\\x00{3}\\x0CjP|\\xFFO\\xFFQ"), "a JPEG 2000 picture" + TO_PICTURE),
            new Foreign(start("8BPS"), "a Photoshop document" + TO_PICTURE),
            new Foreign(start("v/1\\x01"), "an OpenEXR picture; convert it to a TIFF of floats, or to NPY"),
            new Foreign(start("%PDF"), "a PDF document" + TO_PICTURE),
            new Foreign(
                    start("PK\\x03\\x04"),
                    "a ZIP archive, such as an Excel workbook or NPZ; save the data as CSV or NPY"),
            new Foreign(start("\\xD0\\xCF\\x11\\xE0"), "an Office document; save the table as CSV"),
            new Foreign(start("\\x1F\\x8B"), "compressed with gzip; unpack it"),
            new Foreign(start("\\xFF[\\xF0\\xF1\\xF8\\xF9]|ADIF"), "a raw AAC recording" + TO_SOUND),
            new Foreign(start("\\xFF[\\xFC\\xFD\\xF4\\xF5]"), "an MP2 recording" + TO_SOUND),
            new Foreign(start("OggS"), "an Ogg recording" + TO_SOUND),
            new Foreign(
                    start("caff\\x00|\\.snd\\x00|riff\\.\\x91|wvpk|#!AMR|0&\\xB2u"),
                    "a CAF, AU, Wave64, WavPack, AMR or WMA recording" + TO_SOUND),
            new Foreign(start("MATLAB \\d|\\x89HDF"), "a MATLAB or HDF5 file; save the array as NPY"),
            new Foreign(
                    start("P[1-3]\\s+(#|\\d+\\s+[\\d#])"),
                    "a text PNM picture in Unicode; save it as ASCII, with no byte-order mark"),
            new Foreign(start("(?i)\\s*<(\\?xml|!doctype|html|svg)"), "an HTML, SVG or XML document"),
            new Foreign(
                    start("(\\s*+(```|//|#)[^\\n]*+\\n)*+\\s*+(\\{\\s*[\"}]|\\[[\\s\\[]*-?[\\d.]+\\s*,)"),
                    "JSON, which belongs in a body of type application/json with no comment or fence around it"));

    private Signatures() {}

    /** The format of a file. Text of any kind counts as CSV. */
    static Format formatOf(byte[] file) {
        if (file.length == 0) {
            throw new InvalidInputException("the file is empty");
        }
        int from = Id3.end(file, 0);
        String first = new String(file, from, Math.min(file.length - from, LOOKED_AT), ISO_8859_1);

        for (Known known : KNOWN) {
            boolean tagged = known.format == Format.FLAC || known.format == Format.MP3;
            if ((from == 0 || tagged) && known.start.matcher(first).lookingAt()) {
                return known.format;
            }
        }
        Unicode shown = Unicode.shownBy(file);
        String text = shown == null
                ? ""
                : new String(file, shown.mark(), Math.min(file.length - shown.mark(), 2 * LOOKED_AT), shown.charset());
        for (Foreign foreign : FOREIGN) {
            if (foreign.start.matcher(first).lookingAt()
                    || foreign.start.matcher(text).lookingAt()) {
                throw UnsupportedFileException.ofForeign(foreign.name);
            }
        }
        // Padding or a cut frame may follow a tag, and a stream that was recorded begins anywhere.
        return from > 0 || Mp3Decoder.beginsSoon(file) ? Format.MP3 : Format.CSV;
    }

    private static Pattern start(String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL);
    }
}
