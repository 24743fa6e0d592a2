package org.framelet.web;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.framelet.service.Limits;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Logs the limits in force, warms up and says where the page is. Readiness waits for it. */
@Component
class Startup implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(Startup.class);

    private static final String SHRINK_ABOVE = "MaxHeapFreeRatio";

    private final Settings settings;
    private final Limits limits;

    private final Environment environment;

    Startup(Settings settings, Limits limits, Environment environment) {
        this.environment = environment;
        this.settings = settings;
        this.limits = limits;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        keepHeap();
        LOG.info(
                "Using {} threads and {} of work memory; bodies may be {} long",
                limits.threads(),
                Limits.megabytes(limits.workMemory()),
                Limits.megabytes(limits.upload()));
        if (settings.warmUp()) {
            long start = System.nanoTime();
            try {
                WarmUp.run(limits);
                LOG.info("Warmed up in {} ms", (System.nanoTime() - start) / 1_000_000);
            } catch (IOException | RuntimeException e) {
                // Tight limits may refuse these requests, and the service works without them.
                LOG.warn("The warm-up stopped early", e);
            }
        }
        LOG.info("Framelet is ready; its web page is at {}", address());
    }

    private String address() {
        String host = environment.getProperty("server.address", "");
        boolean here = Set.of("", "127.0.0.1", "0.0.0.0", "::").contains(host);
        return "http://" + (here ? "localhost" : host.contains(":") ? "[" + host + "]" : host) + ":"
                + environment.getProperty("local.server.port")
                + environment.getProperty("server.servlet.context-path", "").replaceAll("/$", "") + "/";
    }

    /**
     * Every request takes tens of megabytes and frees them. By default the JVM hands them back to the system in between,
     * and faulting them in again costs up to a third of a restoration's time. An operator's own choice stands.
     */
    private static void keepHeap() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (jvm != null && jvm.getVMOption(SHRINK_ABOVE).getOrigin() == VMOption.Origin.DEFAULT) {
                jvm.setVMOption(SHRINK_ABOVE, "100");
            }
        } catch (IllegalArgumentException notHotSpot) {
            LOG.info("This JVM has no option {}, so its heap is sized as usual", SHRINK_ABOVE);
        }
    }
}
