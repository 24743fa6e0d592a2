package org.framelet.codec.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.picture.Exif;
import org.framelet.codec.picture.Picture;
import org.framelet.codec.picture.Resolution;
import org.jspecify.annotations.Nullable;

/** The chunks of a PNG file that matter here. Text chunks are never inflated. */
final class PngChunks {
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";
    /** The length, type and checksum around a chunk's content. */
    static final int FRAME = 12;

    private static final Set<String> COLOUR = Set.of("gAMA", "cHRM", "sRGB", "cICP");
    private static final Set<String> KEPT = Set.of("IHDR", "PLTE", "tRNS", "iCCP", "pHYs", "eXIf", "IDAT", "fdAT");

    private final byte[] file;
    private final Map<String, Integer> starts = new TreeMap<>();

    PngChunks(byte[] file) {
        this.file = file;
        if (!Bytes.match(file, 0, SIGNATURE)) {
            throw new BrokenFileException(
                    Format.PNG,
                    "its signature is altered, as happens when a file is sent as text; with curl use --data-binary or -F");
        }
        for (int at = SIGNATURE.length(); !Bytes.match(file, at + 4, "IEND"); at = next(at)) {
            BrokenFileException.requireLength(Format.PNG, file, (double) at + FRAME, "chunks");
            BrokenFileException.requireLength(
                    Format.PNG, file, (double) at + FRAME + (double) Integer.toUnsignedLong(length(at)), "chunks");
            String type = new String(file, at + 4, 4, ISO_8859_1);
            if (KEPT.contains(type) || COLOUR.contains(type)) {
                starts.putIfAbsent(type, at);
            } else if (Character.isUpperCase(type.charAt(0))) {
                throw new UnsupportedFileException("the PNG file needs the non-standard chunk " + Bytes.quote(type)
                        + "; save it again as a standard PNG");
            }
        }
    }

    /** The content of the first chunk of a type; empty if there is none. */
    ByteBuffer content(String type) {
        Integer at = starts.get(type);
        return at == null ? ByteBuffer.allocate(0) : checked(at);
    }

    /** The content of each image data chunk. */
    Iterator<ByteBuffer> imageData() {
        return Stream.iterate(
                        starts.getOrDefault("IDAT", file.length), at -> Bytes.match(file, at + 4, "IDAT"), this::next)
                .map(this::checked)
                .iterator();
    }

    /** Whether frames follow the picture that every reader shows. */
    boolean isAnimated() {
        return starts.containsKey("fdAT");
    }

    Exif exif() {
        Integer at = starts.get("eXIf");
        return at == null ? Exif.NONE : Exif.read(file, at + 8, at + 8 + length(at));
    }

    @Nullable
    Resolution resolution() {
        ByteBuffer density = content("pHYs");
        return density.limit() == 9 && density.get(8) == 1
                ? Resolution.of(
                        density.getInt(0) / Resolution.INCHES_PER_METRE,
                        density.getInt(4) / Resolution.INCHES_PER_METRE)
                : null;
    }

    byte[] colourChunks() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        starts.forEach((type, at) -> {
            if (COLOUR.contains(type) && checked(at).limit() <= 32) {
                out.write(file, at, FRAME + length(at));
            }
        });
        return out.toByteArray();
    }

    byte @Nullable [] profile(List<String> warnings) {
        ByteBuffer chunk = content("iCCP");
        if (!chunk.hasRemaining()) {
            return null;
        }
        int nameEnd = 0;
        while (nameEnd < chunk.limit() && chunk.get(nameEnd) != 0) {
            nameEnd++;
        }
        int from = Math.min(nameEnd + 2, chunk.limit());
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(file, chunk.arrayOffset() + from, chunk.limit() - from))) {
            byte[] profile = in.readNBytes(Picture.LARGEST_PROFILE);
            if (in.read() < 0) {
                return profile;
            }
            warnings.add("the colour profile is left out, because it is larger than 4 MB");
        } catch (IOException e) {
            warnings.add("the colour profile is left out, because it is damaged");
        }
        return null;
    }

    private int length(int at) {
        return ByteBuffer.wrap(file).getInt(at);
    }

    private int next(int at) {
        return at + FRAME + length(at);
    }

    private ByteBuffer checked(int at) {
        CRC32 sum = new CRC32();
        sum.update(file, at + 4, 4 + length(at));
        if ((int) sum.getValue() != ByteBuffer.wrap(file).getInt(next(at) - 4)) {
            throw new BrokenFileException(Format.PNG, "the chunk at byte " + at + " fails its checksum");
        }
        return ByteBuffer.wrap(file, at + 8, length(at)).slice();
    }
}
