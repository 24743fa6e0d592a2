package org.framelet.codec.imageio;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Exif;
import org.framelet.codec.picture.JpegTables;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Resolution;
import org.jspecify.annotations.Nullable;

/** Walks the segments of a JPEG file, to learn its size and details and to see that it is whole. */
public final class JpegFile {
    static final String PROFILE_PREFIX = "ICC_PROFILE\0";
    static final int APP2 = 0xE2;
    private static final int APP0 = 0xE0;
    private static final int APP1 = 0xE1;
    private static final int APP14 = 0xEE;
    private static final int QUANTISERS = 0xDB;
    private static final int PROGRESSIVE = 0xC2;
    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;
    /** Each scan costs a pass over the picture. Encoders write about ten. */
    private static final int MOST_SCANS = 256;

    private final byte[] file;
    private final ByteBuffer in;
    private final Map<Integer, byte[]> profileParts = new TreeMap<>();
    private final List<Integer> profileSegments = new ArrayList<>();
    private final JpegQuantisers quantisers = new JpegQuantisers();
    private Exif exif = Exif.NONE;
    private @Nullable Resolution density;
    private int width;
    private int height;
    private int components;
    private boolean progressive;
    private int scans;

    private JpegFile(byte[] file) {
        this.file = file;
        in = ByteBuffer.wrap(file);
    }

    public static Decoder open(byte[] file) {
        return new JpegFile(file).decoder();
    }

    private Decoder decoder() {
        int end = walk();
        if (scans == 0 || components == 0) {
            throw new BrokenFileException(Format.JPEG, "it has no picture");
        }
        // Every block of 8 by 8 takes at least a bit.
        if ((long) width * height / 512 > end) {
            throw new BrokenFileException(
                    Format.JPEG,
                    "it claims " + width + " by " + height + " pixels, which its " + end + " bytes cannot hold");
        }
        boolean inks = components == 4;
        byte[] plain = Arrays.copyOf(file, end);
        if (!inks) {
            // A reader that saw the profile would convert the samples to sRGB.
            profileSegments.forEach(at -> plain[at] = 0);
        }
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        profileParts.values().forEach(profile::writeBytes);
        PluginDecoder.Layout layout = new PluginDecoder.Layout(
                width,
                height,
                components == 1 ? 1 : 3,
                false,
                (inks ? 8 : components) + (progressive ? 2 * components : 0));
        boolean keepProfile = !inks && profile.size() > 0 && profile.size() <= Picture.LARGEST_PROFILE;
        Picture picture = layout.plain(
                true, keepProfile ? profile.toByteArray() : null, density != null ? density : exif.resolution());
        JpegTables stored = quantisers.tables();
        JpegTables tables = stored == null
                ? null
                : stored.turned(exif.orientation(), exif.orientation().shape(width, height, 1));
        return new PluginDecoder(
                new PluginReader(Format.JPEG, inks ? Plugins.CMYK_JPEG : Plugins.JPEG, plain),
                layout,
                exif.orientation(),
                picture.withTables(tables),
                inks ? List.of(Picture.INKS_WARNING) : List.of());
    }

    /** Returns the end of the picture, after which phones append depth maps and videos. */
    private int walk() {
        int at = 2;
        while (at + 1 < file.length) {
            int marker = file[at] == -1 ? file[at + 1] & 0xFF : 0;
            if (marker == END_OF_IMAGE) {
                return at + 2;
            }
            if (marker < 0xC0 || marker == 0xFF || (marker >= 0xD0 && marker <= 0xD8)) {
                at++;
                continue;
            }
            BrokenFileException.requireLength(Format.JPEG, file, at + 4.0, "segments");
            int length = Math.max(2, in.getChar(at + 2));
            BrokenFileException.requireLength(Format.JPEG, file, at + 2.0 + length, "segments");
            segment(marker, at + 4, at + 2 + length);
            at += 2 + length;
        }
        throw new BrokenFileException(
                Format.JPEG, "it is truncated after " + file.length + " bytes, before the end of its picture");
    }

    private void segment(int marker, int from, int to) {
        int length = to - from;
        if (marker == START_OF_SCAN && ++scans > MOST_SCANS) {
            throw new UnsupportedFileException(
                    "a JPEG file may have at most " + MOST_SCANS + " scans, but this has more");
        } else if (marker == APP0 && length >= 12 && Bytes.match(file, from, "JFIF\0")) {
            density = Resolution.ofTiff(in.getChar(from + 8), in.getChar(from + 10), file[from + 7] + 1);
        } else if (marker == APP1 && exif.equals(Exif.NONE) && Bytes.match(file, from, Exif.PREFIX)) {
            exif = Exif.read(file, from, to);
        } else if (marker == APP2 && length > 14 && Bytes.match(file, from, PROFILE_PREFIX)) {
            profileParts.put(file[from + 12] & 0xFF, Arrays.copyOfRange(file, from + 14, to));
            profileSegments.add(from);
        } else if (marker == APP14 && length >= 12 && Bytes.match(file, from, "Adobe") && file[from + 11] == 0) {
            quantisers.markRgb();
        } else if (marker == QUANTISERS) {
            quantisers.define(in, from, to);
        } else if (marker < 0xD0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
            frame(marker, from, length);
        }
    }

    private void frame(int marker, int from, int length) {
        if (length < 6 || components != 0) {
            throw new BrokenFileException(Format.JPEG, "it has no single valid frame header");
        }
        if (marker > PROGRESSIVE || file[from] != 8) {
            String variant = marker > PROGRESSIVE
                    ? "is lossless, hierarchical or arithmetic-coded"
                    : "has " + file[from] + " bits";
            throw new UnsupportedFileException("a JPEG file must be baseline or progressive with 8 bits, but this "
                    + variant + "; save it as PNG or TIFF");
        }
        progressive = marker == PROGRESSIVE;
        height = in.getChar(from + 1);
        width = in.getChar(from + 3);
        components = file[from + 5];
        quantisers.assign(in, from + 6, from + length);
        if (components != 1 && components != 3 && components != 4) {
            throw new UnsupportedFileException(
                    "a JPEG file must have 1, 3 or 4 components, but this has " + components);
        }
    }
}
