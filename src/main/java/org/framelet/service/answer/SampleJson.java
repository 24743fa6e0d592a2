package org.framelet.service.answer;

import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.service.Json;
import tools.jackson.core.JsonGenerator;

/** Writes samples as nested arrays, with {@code null} for a gap. */
public final class SampleJson {
    private SampleJson() {}

    /** Writes the member {@code name} into the object that is open. */
    public static void writeMember(JsonGenerator json, String name, Samples samples) {
        Shape shape = samples.shape();
        json.writeArrayPropertyStart(name);
        for (int row = 0; row < shape.rows(); row++) {
            if (shape.isSignal()) {
                writePosition(json, samples, row);
                continue;
            }
            json.writeStartArray();
            for (int column = 0; column < shape.columns(); column++) {
                writePosition(json, samples, row * shape.columns() + column);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void writePosition(JsonGenerator json, Samples samples, int index) {
        if (!samples.shape().channelAxis()) {
            writeSample(json, samples, 0, index);
            return;
        }
        json.writeStartArray();
        for (int channel = 0; channel < samples.shape().channels(); channel++) {
            writeSample(json, samples, channel, index);
        }
        json.writeEndArray();
    }

    private static void writeSample(JsonGenerator json, Samples samples, int channel, int index) {
        Json.writeNumber(json, samples.get(channel, index));
    }
}
