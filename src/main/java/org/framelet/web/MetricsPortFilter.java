package org.framelet.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.framelet.service.Problem;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses all but the metrics on their own port, where no token is asked for because a scraper may have none. */
final class MetricsPortFilter extends OncePerRequestFilter {
    private static final String METRICS = "/actuator/prometheus";

    private final int port;

    MetricsPortFilter(int port) {
        this.port = port;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getLocalPort() != port || request.getServletPath().equals(METRICS)) {
            chain.doFilter(request, response);
        } else {
            Failure.of(Problem.NOT_FOUND, "this port serves " + METRICS + " alone (setting framelet.metrics-port)")
                    .send(request, response);
        }
    }
}
