package org.framelet.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.framelet.service.Json;
import org.framelet.service.Problem;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns whatever goes wrong outside the pipeline, such as an unknown route or a wrong method, into a problem. */
@ControllerAdvice
class RoutingErrors {
    @ExceptionHandler
    void answer(Exception thrown, HttpServletRequest request, HttpServletResponse response) {
        failure(thrown, request, response).send(request, response);
    }

    private static Failure failure(Exception thrown, HttpServletRequest request, HttpServletResponse response) {
        if (thrown instanceof HttpRequestMethodNotSupportedException wrong) {
            String allowed = String.join(", ", wrong.getHeaders().getOrEmpty(HttpHeaders.ALLOW));
            response.setHeader(HttpHeaders.ALLOW, allowed);
            return Failure.of(
                    Problem.METHOD_NOT_ALLOWED,
                    "the method must be " + allowed + ", but is " + Json.quote(request.getMethod()));
        }
        if (thrown instanceof HttpMediaTypeNotAcceptableException refused) {
            return Failure.of(
                    Problem.NOT_ACCEPTABLE,
                    "Accept must allow one of " + refused.getSupportedMediaTypes() + ", but is "
                            + Json.quote(String.valueOf(request.getHeader(HttpHeaders.ACCEPT))));
        }
        if (thrown instanceof ErrorResponse error && error.getStatusCode().is4xxClientError()) {
            return Failure.ofStatus(error.getStatusCode().value());
        }
        return DisconnectedClientHelper.isClientDisconnectedException(thrown)
                ? Failure.of(Problem.CLIENT_GONE, "the connection was closed")
                : Failure.of(thrown);
    }
}
