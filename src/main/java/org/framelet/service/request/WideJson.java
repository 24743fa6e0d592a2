package org.framelet.service.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import org.framelet.codec.media.Unicode;
import org.framelet.service.admission.Ticket;
import org.jspecify.annotations.Nullable;

/** JSON in UTF-16 or UTF-32, as Windows PowerShell saves it. The rest of the service reads JSON as bytes of UTF-8. */
final class WideJson {
    private static final int LOOKED_AT = 1 << 10;

    private WideJson() {}

    /** The part in UTF-8 if it is such JSON, and otherwise as it is. The ticket then accounts for the new bytes. */
    static Part narrowed(Part part, Ticket ticket) throws IOException {
        byte[] wide = part.bytes();
        Unicode shown = Unicode.shownBy(wide);
        if (shown == null || shown.charset().equals(UTF_8)) {
            return part;
        }
        String start = new String(wide, shown.mark(), Math.min(LOOKED_AT, wide.length - shown.mark()), shown.charset());
        Part head = new Part(part.name(), start.getBytes(UTF_8));
        if (!head.isJsonObject() && !head.isJsonArray()) {
            return part;
        }
        int length = transcode(wide, shown, null);
        ticket.takeUpload(length);
        byte[] narrow = new byte[length];
        transcode(wide, shown, narrow);
        ticket.returnUpload(wide.length);
        return new Part(part.name(), narrow);
    }

    /** Returns the length in UTF-8, and fills {@code out} if there is one. */
    private static int transcode(byte[] wide, Unicode shown, byte @Nullable [] out) throws IOException {
        int[] length = {0};
        OutputStream sink = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                if (out != null) {
                    System.arraycopy(bytes, from, out, length[0], count);
                }
                length[0] += count;
            }
        };
        try (Reader in = new InputStreamReader(
                        new ByteArrayInputStream(wide, shown.mark(), wide.length - shown.mark()), shown.charset());
                Writer writer = new OutputStreamWriter(sink, UTF_8)) {
            in.transferTo(writer);
        }
        return length[0];
    }
}
