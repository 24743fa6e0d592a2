package org.framelet.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** What the servlet API hides of a request's socket. Only the request's own thread may use it. */
final class Connection {
    private static final String ATTRIBUTE = Connection.class.getName();

    private final org.apache.coyote.Request request;

    private Connection(org.apache.coyote.Request request) {
        this.request = request;
    }

    static Connection of(ServletRequest request) {
        return (Connection) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
    }

    /**
     * Whether the client has hung up, once the body is read. Tomcat tries a read that does not block, and reports the
     * end of the stream as exactly one available byte; a pipelined request shows as more, and only once.
     */
    boolean isClosed() {
        request.action(ActionCode.AVAILABLE, true);
        return request.getAvailable() == 1;
    }

    /** Whether the client waits for leave to send its body, and has not been given it. */
    boolean holdsBodyBack() {
        return request.hasExpectation() && request.getBytesRead() == 0;
    }

    /** Closes without the last chunk, so that the client sees that the answer is incomplete. */
    void abort() {
        request.action(ActionCode.CLOSE_NOW, null);
    }

    /** Attaches the connection to every request. */
    static final class Valve extends ValveBase {
        Valve() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            request.setAttribute(ATTRIBUTE, new Connection(request.getCoyoteRequest()));
            getNext().invoke(request, response);
        }
    }
}
