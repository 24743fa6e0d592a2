package org.framelet.codec.imageio;

import javax.imageio.stream.ImageInputStreamImpl;
import org.framelet.codec.media.BrokenFileException;
import org.framelet.codec.media.Format;

/** Refuses a read past the end. The WebP plug-in takes an ordinary end of file for endless zeros, and invents pixels. */
final class StrictStream extends ImageInputStreamImpl {
    private final Format format;
    private final byte[] file;

    StrictStream(Format format, byte[] file) {
        this.format = format;
        this.file = file;
    }

    @Override
    public int read() {
        return file[advance(1)] & 0xFF;
    }

    @Override
    public int read(byte[] out, int at, int count) {
        System.arraycopy(file, advance(count), out, at, count);
        return count;
    }

    @Override
    public long length() {
        return file.length;
    }

    private int advance(int count) {
        if (streamPos + count > file.length) {
            throw new BrokenFileException(format, "its pixels are truncated or corrupt");
        }
        bitOffset = 0;
        streamPos += count;
        return (int) streamPos - count;
    }
}
