package org.framelet.restoration.blur;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.framelet.array.Execution;

/** Chooses the parts of a picture on which a kernel is estimated: those with strong edges in every direction. */
final class Sites {
    /** So many places along each axis are tried, each with so many samples along each axis. */
    private static final int PLACES = 7;

    private static final int SAMPLES = 40;
    private static final int REACH = 4;

    private Sites() {}

    record Site(int top, int left, int height, int width) {
        Cutout cutout(Luminance picture, Execution execution) {
            return Cutout.of(picture, top, left, height, width, execution);
        }

        private boolean isApartFrom(Site other) {
            return Math.abs(top - other.top) >= height || Math.abs(left - other.left) >= width;
        }
    }

    /** At most {@code count} that do not overlap, the best first. */
    static List<Site> choose(Luminance picture, int side, int count) {
        int height = Math.min(side, picture.height());
        int width = Math.min(side, picture.width());
        Map<Site, Double> merits = new LinkedHashMap<>();
        for (int i = 0; i < PLACES * PLACES; i++) {
            merits.computeIfAbsent(
                    new Site(
                            (picture.height() - height) * (i / PLACES) / (PLACES - 1),
                            (picture.width() - width) * (i % PLACES) / (PLACES - 1),
                            height,
                            width),
                    site -> merit(picture, site));
        }
        List<Site> chosen = new ArrayList<>();
        merits.entrySet().stream()
                .sorted(Map.Entry.<Site, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEachOrdered(site -> {
                    if (chosen.size() < count && chosen.stream().allMatch(site::isApartFrom)) {
                        chosen.add(site);
                    }
                });
        return chosen;
    }

    /** The smaller eigenvalue of the structure tensor. */
    private static double merit(Luminance picture, Site site) {
        double yy = 0;
        double xx = 0;
        double yx = 0;
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            int y = site.top + (site.height - REACH - 1) * (i / SAMPLES) / SAMPLES;
            int x = site.left + (site.width - REACH - 1) * (i % SAMPLES) / SAMPLES;
            float here = picture.at(y, x);
            float down = picture.at(y + REACH, x) - here;
            float across = picture.at(y, x + REACH) - here;
            if (!Float.isNaN(down + across) && !picture.isSaturated(y, x)) {
                yy += down * down;
                xx += across * across;
                yx += down * across;
            }
        }
        return (yy + xx) / 2 - Math.hypot((yy - xx) / 2, yx);
    }
}
