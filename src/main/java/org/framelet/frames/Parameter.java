package org.framelet.frames;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One parameter of a {@link Family}, described well enough to build a form from.
 *
 *
 * @param facts those of {@code default}, {@code minimum}, {@code maximum}, {@code step}, {@code choices},
 *     {@code required}, {@code onlyWhen} and {@code onlyFor} that it has. Without a default, the value follows from the other parameters or is required.
 */
public record Parameter(String name, Type type, String description, Map<String, Object> facts) {
    /** A value is an Integer, a Double, a Boolean, one of the choices as a String, or a List of Taps. */
    public enum Type {
        INTEGER,
        NUMBER,
        BOOLEAN,
        CHOICE,
        FILTERS
    }

    public List<String> choices() {
        return ((List<?>) facts.getOrDefault("choices", List.of()))
                .stream().map(String::valueOf).toList();
    }

    static Parameter of(String name, Type type, String description) {
        return new Parameter(name, type, description, Map.of());
    }

    static Parameter integer(String name, String description, int minimum, int maximum) {
        return of(name, Type.INTEGER, description).with("minimum", minimum).with("maximum", maximum);
    }

    static Parameter choice(String name, String description, Enum<?> fallback) {
        List<String> choices = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                .map(Arguments::word)
                .toList();
        return of(name, Type.CHOICE, description).with("choices", choices).orElse(Arguments.word(fallback));
    }

    Parameter orElse(Object fallback) {
        return with("default", fallback);
    }

    /** Marks this as meaningful only for some values of another parameter. */
    Parameter onlyWhen(String other, Enum<?>... values) {
        return with(
                "onlyWhen",
                Map.of(other, Arrays.stream(values).map(Arguments::word).toList()));
    }

    Parameter with(String fact, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(facts);
        more.put(fact, value);
        return new Parameter(name, type, description, Collections.unmodifiableMap(more));
    }
}
