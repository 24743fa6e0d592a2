package org.framelet.codec.mp3;

import java.io.InputStream;
import org.framelet.codec.media.UnsupportedFileException;
import org.framelet.codec.sound.Id3;

/** The whole frames of a file in their order, without the tags and any other bytes between them. */
final class Mp3Frames extends InputStream {
    private final byte[] file;
    private final Mp3Frame like;
    private int at;
    private int end;
    private boolean interrupted;

    /** Frames with the rate and channels of {@code like}, from this byte. */
    Mp3Frames(byte[] file, int from, Mp3Frame like) {
        this.file = file;
        this.like = like;
        at = from;
        end = from;
    }

    /** Moves to the next frame, and tells whether there is one. */
    boolean advance() {
        int next = Id3.end(file, end);
        Mp3Frame frame = Mp3Frame.at(file, next);
        if (!like.isLike(frame)) {
            next = Mp3Frame.search(file, next, file.length);
            frame = next < 0 ? null : Mp3Frame.at(file, next);
            interrupted |= frame != null;
        }
        if (frame == null || frame.bytes() > file.length - next) {
            at = file.length;
            end = file.length;
            return false;
        }
        if (!like.isLike(frame)) {
            throw new UnsupportedFileException(
                    "the MP3 file changes its rate or its channels at byte " + next + "; convert it to WAV or FLAC");
        }
        at = next;
        end = next + frame.bytes();
        return true;
    }

    /** Whether bytes that are no frame have stood between two. */
    boolean wasInterrupted() {
        return interrupted;
    }

    @Override
    public int read() {
        return at < end || advance() ? file[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] out, int from, int wanted) {
        if (at == end && !advance()) {
            return -1;
        }
        int count = Math.min(wanted, end - at);
        System.arraycopy(file, at, out, from, count);
        at += count;
        return count;
    }
}
