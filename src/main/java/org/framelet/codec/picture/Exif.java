package org.framelet.codec.picture;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifTiffHandler;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.framelet.codec.media.Bytes;
import org.jspecify.annotations.Nullable;

/** The two things that are taken from EXIF data. */
public record Exif(Orientation orientation, @Nullable Resolution resolution) {
    public static final Exif NONE = new Exif(Orientation.UPRIGHT, null);
    public static final String PREFIX = "Exif\0\0";

    /** Reads the block from {@code from} to {@code to}. Damaged metadata does not spoil a picture, so it is ignored. */
    public static Exif read(byte[] file, int from, int to) {
        Metadata metadata = new Metadata();
        try {
            int start = Bytes.match(file, from, PREFIX) ? from + PREFIX.length() : from;
            new TiffReader()
                    .processTiff(
                            new ByteArrayReader(Arrays.copyOfRange(file, start, to)), new FirstDirectory(metadata), 0);
        } catch (IOException | TiffProcessingException | RuntimeException e) {
            return of(metadata);
        }
        return of(metadata);
    }

    private static Exif of(Metadata metadata) {
        Directory tags = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        if (tags == null) {
            return NONE;
        }
        return new Exif(
                new Orientation((int) number(tags, ExifDirectoryBase.TAG_ORIENTATION, 1)),
                Resolution.ofTiff(
                        number(tags, ExifDirectoryBase.TAG_X_RESOLUTION, 0),
                        number(tags, ExifDirectoryBase.TAG_Y_RESOLUTION, 0),
                        (int) number(tags, ExifDirectoryBase.TAG_RESOLUTION_UNIT, 2)));
    }

    private static double number(Directory tags, int tag, double absent) {
        return tags.getObject(tag) instanceof Number value ? value.doubleValue() : absent;
    }

    /** Reads single values of the first directory only, which keeps maker notes and embedded files unparsed. */
    private static final class FirstDirectory extends ExifTiffHandler {
        FirstDirectory(Metadata metadata) {
            super(metadata, null, 0);
        }

        @Override
        public boolean tryEnterSubIfd(int tag) {
            return false;
        }

        @Override
        public boolean hasFollowerIfd() {
            return false;
        }

        @Override
        public boolean customProcessTag(
                int offset, Set<Integer> seen, int base, RandomAccessReader reader, int tag, int bytes) {
            return bytes > Long.BYTES;
        }
    }
}
