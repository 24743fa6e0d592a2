package org.framelet.service.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.framelet.service.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The choices that were made for the caller, and what they should know about the result. Not thread-safe. */
public final class Report {
    /** Half of the 4 KB in which nginx, by default, must fit all headers of an answer. */
    static final int LONGEST_HEADER = 2048;

    private static final int LONGEST_HEADER_WARNING = 300;

    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Adds an entry unless it is null: a string, number, enum, array, list, map or JSON node. */
    public Report put(String key, @Nullable Object value) {
        if (value != null) {
            entries.put(key, plain(value));
        }
        return this;
    }

    public @Nullable Object get(String key) {
        return entries.get(key);
    }

    public Report warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
        return this;
    }

    public Report warn(Collection<String> more) {
        more.forEach(this::warn);
        return this;
    }

    /** Writes the member {@code report} into the object that is open. */
    public void writeMember(JsonGenerator json) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(entries);
        all.put("warnings", warnings);
        json.writePOJOProperty("report", all);
    }

    /** One short line of ASCII. Where the report is too long its longest parts are cut, and {@code truncated} is set. */
    public String header() {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(entries);
        List<String> shown = new ArrayList<>(warnings);
        kept.put("warnings", shown);
        while (line(kept).length() > LONGEST_HEADER) {
            kept.put("truncated", true);
            String longest = kept.keySet().stream()
                    .max(Comparator.comparingInt(key -> line(kept.get(key)).length()))
                    .orElseThrow();
            if (!longest.equals("warnings") || shown.isEmpty()) {
                kept.remove(longest);
            } else if (shown.stream().anyMatch(warning -> warning.length() > LONGEST_HEADER_WARNING)) {
                shown.replaceAll(warning -> warning.substring(0, Math.min(warning.length(), LONGEST_HEADER_WARNING)));
            } else {
                shown.remove(shown.size() - 1);
            }
        }
        return line(kept);
    }

    private static String line(@Nullable Object value) {
        // DEL is the one control character that JSON leaves as it is.
        return Json.MAPPER.writeValueAsString(value).replace("\u007F", "\\u007F");
    }

    /** A value as a report holds it: constants by their names, and null for a number that JSON cannot write. */
    public static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return Json.name(constant);
        }
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            return null;
        }
        if (value instanceof double[] numbers) {
            return plain(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Report::plain).toList();
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, member) -> copy.put(String.valueOf(key), plain(member)));
            return copy;
        }
        return value;
    }
}
