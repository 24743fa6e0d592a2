package org.framelet.web;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.service.Limits;
import org.framelet.service.admission.Ticket;
import org.framelet.service.answer.Accept;
import org.framelet.service.answer.Answer;
import org.framelet.service.pipeline.Operation;
import org.framelet.service.pipeline.Pipeline;
import org.framelet.service.request.Upload;
import org.framelet.service.restore.Degrade;
import org.framelet.service.restore.Restore;
import org.framelet.service.transform.Analyze;
import org.framelet.service.transform.Synthesize;

/** Sends small made-up requests down the main paths, so that callers find their classes loaded and their loops compiled. */
final class WarmUp {
    private final Pipeline pipeline;

    private WarmUp(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** Uses a pipeline of its own, which keeps these requests out of the metrics. */
    static void run(Limits limits) throws IOException {
        try (Pipeline pipeline = new Pipeline(limits, new SimpleMeterRegistry())) {
            new WarmUp(pipeline).all();
        }
    }

    private void all() throws IOException {
        byte[] gray = noisy(Shape.image(128, 128, 1), Format.PNG);
        byte[] small = noisy(Shape.image(64, 64, 1), Format.NPY);
        send(new Restore(), gray, "{}");
        send(new Restore(), noisy(Shape.image(64, 64, 3), Format.JPEG), "{\"quality\":\"fast\"}");
        byte[] damaged = send(new Degrade(), small, "{\"missingFraction\":0.3,\"format\":\"json\"}");
        send(new Restore(), damaged, "{\"quality\":\"fast\",\"blur\":{\"type\":\"box\",\"size\":3}}");
        send(new Restore(), noisy(Shape.signal(4096, 1), Format.CSV), "{}");
        send(new Restore(), gray, "{\"quality\":\"fast\"}");
        send(new Synthesize(), send(new Analyze(), small, "{\"frame\":\"T4.0\",\"format\":\"json\"}"), "{}");
    }

    private byte[] send(Operation operation, byte[] data, String options) throws IOException {
        try (Ticket ticket = pipeline.open()) {
            Upload upload = pipeline.upload(operation, ticket);
            upload.addQueryValue("options", options);
            upload.addBody(false, new ByteArrayInputStream(data));
            Answer answer = pipeline.submit(operation, upload, new Accept("*/*"), ticket)
                    .join();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            answer.body().writeTo(out);
            return out.toByteArray();
        }
    }

    private static byte[] noisy(Shape shape, Format format) {
        Samples samples = Samples.zeros(shape, Samples.Precision.SINGLE);
        Random noise = new Random(0);
        for (int channel = 0; channel < shape.channels(); channel++) {
            for (int i = 0; i < shape.planeSize(); i++) {
                double wave = Math.sin(i / (6.0 * shape.columns()) + channel) * Math.cos(i % shape.columns() / 9.0);
                samples.set(channel, i, 128 + 60 * wave + 15 * noise.nextGaussian());
            }
        }
        return Codecs.encoder(Media.ofBytes(samples), WriteOptions.of(format)).toBytes();
    }
}
