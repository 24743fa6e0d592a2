package org.framelet.frames;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A family of frames: its name, its parameters, and how they make a {@link FrameSpec}. */
public record Family(
        String name, String title, String summary, List<Parameter> parameters, Function<Arguments, FrameSpec> reader) {
    /** The frame for these values, each of the Java type that its {@link Parameter.Type} names. */
    public FrameSpec read(Map<String, Object> values) {
        return reader.apply(new Arguments(this, values));
    }
}
