package org.framelet.service.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.framelet.codec.media.Format;
import org.jspecify.annotations.Nullable;

/** The formats that a caller takes, from the {@code Accept} header (RFC 9110, section 12.5.1). Immutable. */
public final class Accept {
    public static final String EVENTS = "text/event-stream";

    private static final Range ANY = new Range("*/*", 1);

    private final List<Range> ranges;
    private final boolean events;

    private record Range(String type, double quality) {
        /** 2 for the type itself, 1 for its family, 0 for any type and -1 for no match. */
        int closeness(String mediaType) {
            if (type.equals(mediaType)) {
                return 2;
            }
            if (type.equals(ANY.type)) {
                return 0;
            }
            return type.endsWith("/*") && mediaType.startsWith(type.substring(0, type.length() - 1)) ? 1 : -1;
        }
    }

    public Accept(@Nullable String header) {
        List<Range> parsed = new ArrayList<>();
        for (String item : (header == null ? "" : header.toLowerCase(Locale.ROOT)).split(",", -1)) {
            String[] words = item.split(";", -1);
            String type = words[0].strip();
            double quality = 1;
            for (String word : words) {
                if (word.strip().matches("q=(\\d\\.?\\d*|\\.\\d+)")) {
                    quality = Double.parseDouble(word.strip().substring(2));
                }
            }
            // Problems are sent whatever the header says, so naming their type asks for nothing.
            if (!type.isEmpty() && !type.equals("application/problem+json")) {
                parsed.add(new Range(usualName(type), quality));
            }
        }
        events = parsed.stream().anyMatch(range -> range.type.equals(EVENTS) && range.quality > 0);
        parsed.removeIf(range -> range.type.equals(EVENTS));
        // Browsers and Java's URL class send a stock list that names image formats, and nobody chose those.
        boolean stock = parsed.stream().anyMatch(range -> range.type.equals("text/html"))
                && parsed.stream().anyMatch(range -> range.type.equals(ANY.type));
        ranges = parsed.isEmpty() || stock ? List.of(ANY) : List.copyOf(parsed);
    }

    private static String usualName(String type) {
        return type.equals("application/octet-stream")
                ? ANY.type
                : Format.named(type)
                        .filter(format -> type.contains("/"))
                        .map(Format::mediaType)
                        .orElse(type);
    }

    /** Whether the caller asked for progress events. Any other types then choose the format of the result event. */
    public boolean wantsEvents() {
        return events;
    }

    /** The offer of highest quality; among equals the one named most closely, then the earliest. */
    public Optional<String> best(List<String> offers) {
        String best = null;
        double bestScore = 0;
        for (String offer : offers) {
            double score = ranges.stream()
                    .filter(range -> range.closeness(offer) >= 0)
                    .max(Comparator.comparingInt(range -> range.closeness(offer)))
                    // A quality has three decimals at most, so closeness only breaks ties.
                    .map(range -> range.quality * (1 + 1e-4 * range.closeness(offer)))
                    .orElse(0.0);
            if (score > bestScore) {
                best = offer;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    @Override
    public String toString() {
        return String.join(", ", ranges.stream().map(Range::type).toList());
    }
}
