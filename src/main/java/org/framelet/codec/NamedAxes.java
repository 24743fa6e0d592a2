package org.framelet.codec;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.framelet.array.Axes;
import org.framelet.array.Shape;
import org.framelet.codec.media.Decoder;
import org.framelet.codec.media.Media;

/** Names the axes of a file's planes, as the caller or else the file does. No sample moves. */
final class NamedAxes {
    private NamedAxes() {}

    static Decoder of(Decoder file, List<String> wanted) {
        Shape plain = file.header().shape();
        Axes stated = file.statedAxes();
        List<Axes> forms = Stream.of(Stream.ofNullable(stated), file.forms().stream(), Stream.of(Axes.of(plain)))
                .flatMap(Function.identity())
                .toList();
        Shape shape = wanted.stream()
                .flatMap(letters -> forms.stream()
                        .filter(form -> pattern(form.letters()).equals(pattern(letters)))
                        .map(form -> Axes.of(letters, form.dimensions()).shape()))
                .findFirst()
                .orElse(stated == null ? plain : stated.asFolded().shape());
        return shape.equals(plain)
                ? file
                : Decoder.of(file.header().withShape(shape), execution -> {
                    Media media = file.decode(execution);
                    return new Media(media.samples().as(shape), media.alpha(), media.origin(), media.warnings());
                });
    }

    /** A file fixes where its rows and columns are. */
    private static String pattern(String letters) {
        return letters.replaceAll("[^yxn]", "-");
    }
}
