package org.framelet.service.answer;

import org.framelet.array.Cursor;
import org.framelet.array.Samples;
import org.framelet.service.Json;
import tools.jackson.core.JsonGenerator;

/** Writes samples as nested arrays, with {@code null} for a gap. */
public final class SampleJson {
    private SampleJson() {}

    /** Writes the member {@code name} into the object that is open. */
    public static void writeMember(JsonGenerator json, String name, Samples samples) {
        json.writeName(name);
        write(json, samples, samples.shape().dimensions(), 0, new Cursor(samples.shape(), false));
    }

    private static void write(JsonGenerator json, Samples samples, int[] dimensions, int axis, Cursor cursor) {
        json.writeStartArray();
        for (int i = 0; i < dimensions[axis]; i++) {
            if (axis + 1 < dimensions.length) {
                write(json, samples, dimensions, axis + 1, cursor);
            } else {
                Json.writeNumber(json, samples.get(cursor.plane(), cursor.index()));
                cursor.advance();
            }
        }
        json.writeEndArray();
    }
}
