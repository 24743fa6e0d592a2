package org.framelet.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.framelet.frames.SplineFrame.Factorization;

/** The four families of {@link SplineFrame}, which differ in their spline alone. */
final class SplineFamilies {
    static final Family POLYNOMIAL = family(
            "polynomial-spline",
            "Polynomial spline frame",
            "Four channels from the interpolating spline of an order; 2 is linear and 4 is cubic.",
            arguments -> Spline.polynomial(arguments.integer("order")),
            order(2, Spline.MOST_ORDER, 4));

    static final Family DISCRETE = family(
            "discrete-spline",
            "Discrete spline frame",
            "Four channels from the discrete spline of an even order; high orders separate frequencies sharply.",
            arguments -> Spline.discrete(arguments.integer("order")),
            order(2, Spline.MOST_DISCRETE_ORDER, 10).with("step", 2));

    static final Family QUASI = family(
            "quasi-spline",
            "Quasi-interpolating spline frame",
            "Four short finite filters from the quadratic quasi-interpolating spline.",
            arguments ->
                    new Spline(Spline.Kind.QUASI, arguments.integer("order"), arguments.flag("interpolating") ? 1 : 0),
            order(3, 3, 3),
            Parameter.of(
                            "interpolating",
                            Parameter.Type.BOOLEAN,
                            "Whether the low-pass filter is the shorter, interpolating one.")
                    .orElse(false));

    static final Family PSEUDO = family(
            "pseudo-spline",
            "Pseudo-spline frame",
            "Four finite filters from the pseudo-spline (m, l) = (order, degree).",
            arguments -> Spline.pseudo(
                    arguments.integer("order"), arguments.integerOr("degree", arguments.integer("order") > 1 ? 1 : 0)),
            order(1, Spline.MOST_ORDER, 3),
            Parameter.integer(
                    "degree", "l, below the order; 0 gives a B-spline. By default 1.", 0, Spline.MOST_ORDER - 1));

    private SplineFamilies() {}

    static Map<String, Object> toMap(SplineFrame frame) {
        Spline spline = frame.spline();
        Map<String, Object> map = switch (spline.kind()) {
            case POLYNOMIAL -> Arguments.map(POLYNOMIAL, "order", spline.order());
            case DISCRETE -> Arguments.map(DISCRETE, "order", spline.order());
            case QUASI -> Arguments.map(QUASI, "order", spline.order(), "interpolating", spline.degree() == 1);
            case PSEUDO -> Arguments.map(PSEUDO, "order", spline.order(), "degree", spline.degree());
        };
        map.put("factorization", Arguments.word(frame.factorization()));
        if (frame.factorization().isSemiTight()) {
            map.put("moments", frame.moments());
            map.put("gain", frame.gain());
        }
        return map;
    }

    private static Parameter order(int least, int most, int fallback) {
        return Parameter.integer("order", "The order of the spline.", least, most)
                .orElse(fallback);
    }

    private static Family family(
            String name, String title, String summary, Function<Arguments, Spline> spline, Parameter... own) {
        List<Parameter> parameters = new ArrayList<>(List.of(own));
        parameters.add(Parameter.choice(
                "factorization",
                "How the band-pass channels are made. Symmetric and antisymmetric are semi-tight; three-channel is tight and needs an interpolating low-pass filter.",
                Factorization.TIGHT));
        Stream.of(
                        Parameter.integer(
                                "moments",
                                "Vanishing moments of analysis channel 2: even if symmetric, odd if antisymmetric. By default about half of those there are.",
                                0,
                                Spline.MOST_DISCRETE_ORDER),
                        Parameter.of(
                                "gain",
                                Parameter.Type.NUMBER,
                                "The scale of analysis channel 2. By default both band-pass filters have the same norm."))
                .forEach(parameter -> parameters.add(
                        parameter.onlyWhen("factorization", Factorization.SYMMETRIC, Factorization.ANTISYMMETRIC)));
        return new Family(
                name, title, summary, List.copyOf(parameters), arguments -> read(spline.apply(arguments), arguments));
    }

    private static SplineFrame read(Spline spline, Arguments arguments) {
        SplineFrame usual = SplineFrame.of(spline, arguments.choice("factorization", Factorization.class));
        if (!usual.factorization().isSemiTight()) {
            return usual;
        }
        int moments = arguments.integerOr("moments", usual.moments());

        SplineFrame.requireMoments(spline, usual.factorization(), moments);
        return new SplineFrame(
                spline,
                usual.factorization(),
                moments,
                arguments.numberOr("gain", spline.design().balancedGain(moments)));
    }
}
