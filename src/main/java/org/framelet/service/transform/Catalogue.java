package org.framelet.service.transform;

import java.util.LinkedHashMap;
import java.util.Map;
import org.framelet.frames.Families;
import org.framelet.frames.Family;
import org.framelet.frames.FrameSpec;
import org.framelet.frames.Parameter;
import org.framelet.frames.Presets;
import org.framelet.service.Json;

/** The families and presets, in enough detail to build a form from. */
public final class Catalogue {
    private Catalogue() {}

    /** As plain values. */
    public static Map<String, Object> get() {
        Map<String, Object> catalogue = new LinkedHashMap<>();
        catalogue.put("families", Families.all().stream().map(Catalogue::family).toList());
        catalogue.put(
                "presets",
                Presets.all().entrySet().stream()
                        .map(preset -> preset(preset.getKey(), preset.getValue()))
                        .toList());
        catalogue.put("defaultFrame", FrameOption.USUAL);
        return catalogue;
    }

    private static Map<String, Object> family(Family family) {
        return Members.of(
                "name",
                family.name(),
                "title",
                family.title(),
                "summary",
                family.summary(),
                "parameters",
                family.parameters().stream().map(Catalogue::parameter).toList());
    }

    private static Map<String, Object> parameter(Parameter parameter) {
        Map<String, Object> map = Members.of(
                "name", parameter.name(), "type", Json.name(parameter.type()), "description", parameter.description());
        map.putAll(parameter.facts());
        return map;
    }

    private static Map<String, Object> preset(String name, FrameSpec frame) {
        return Members.of(
                "name",
                name,
                "tight",
                frame.bank().isTight(),
                "channels",
                frame.bank().channels(),
                "frame",
                FrameOption.write(frame));
    }
}
