package org.framelet.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.framelet.service.Problem;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Asks for the bearer token everywhere but on the web page, the contract, health and the port of the metrics. */
final class TokenFilter extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";
    private static final Pattern GUARDED = Pattern.compile("/(v1|actuator(?!/health(/|$)))");

    private final byte[] token;

    private final int metricsPort;

    TokenFilter(String token, int metricsPort) {
        this.metricsPort = metricsPort;
        this.token = token.strip().getBytes(StandardCharsets.UTF_8);
    }

    /** The servlet path is decoded and normalised, so no other spelling of a guarded route gets past. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getLocalPort() == metricsPort
                || (!request.getMethod().equals("POST")
                        && !GUARDED.matcher(request.getServletPath()).lookingAt());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        boolean bearer = header.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
        // The time of this comparison depends on the length of its first argument alone, which the caller knows.
        if (bearer
                && MessageDigest.isEqual(
                        header.substring(SCHEME.length()).strip().getBytes(StandardCharsets.ISO_8859_1), token)) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, bearer ? "Bearer error=\"invalid_token\"" : "Bearer");
        Failure.of(
                        Problem.UNAUTHORIZED,
                        "the Authorization header must be \"Bearer\" and this service's token, but "
                                + (bearer ? "the token is wrong" : "there is no token"))
                .send(request, response);
    }
}
