package org.framelet.codec.media;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** The tables that a format's standard prescribes, kept as properties beside the class that needs them. */
public final class Constants {
    private Constants() {}

    public static List<String> words(Class<?> owner, String resource, String name) {
        Properties tables = new Properties();
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
            tables.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Pattern.compile(" +").splitAsStream(tables.getProperty(name, "")).toList();
    }
}
