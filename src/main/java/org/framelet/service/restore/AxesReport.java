package org.framelet.service.restore;

import org.framelet.array.Axes;
import org.framelet.array.Shape;
import org.framelet.service.answer.Report;

/** Says how a stack was read. */
final class AxesReport {
    private AxesReport() {}

    static void put(Shape shape, Report report) {
        Axes axes = shape.axes();
        if (axes != null) {
            report.put("axes", axes.letters()).put("axisLengths", axes.lengths());
        }
    }
}
