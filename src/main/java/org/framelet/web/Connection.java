package org.framelet.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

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
     * end of the stream as exactly one available byte; a byte that the client really sent after the body then shows without a read too.
     */
    boolean isClosed() {
        return available(true) == 1 && available(false) == 0;
    }

    private int available(boolean read) {
        request.action(ActionCode.AVAILABLE, read);
        return request.getAvailable();
    }

    /**
     * Reads the rest of a refused body, for a while. Closing on unread bytes resets the connection, and a client that
     * sends all before it reads would lose the answer. The servlet's own stream closes with the answer, so cannot serve.
     */
    void drain(Duration longest) {
        boolean bodyHeldBack = request.hasExpectation() && request.getBytesRead() == 0;
        ApplicationBufferHandler discard = new Discard();
        long start = System.nanoTime();
        try {
            while (!bodyHeldBack && request.doRead(discard) >= 0) {
                if (System.nanoTime() - start > longest.toNanos()) {
                    abort();
                    return;
                }
            }
        } catch (IOException stopped) {
            abort();
        }
    }

    /** Closes without the last chunk, so that the client sees that the answer is incomplete. */
    void abort() {
        request.action(ActionCode.CLOSE_NOW, null);
    }

    /** Takes Tomcat's view of the bytes that it has read, and does nothing with it. */
    private static final class Discard implements ApplicationBufferHandler {
        private ByteBuffer bytes = EMPTY_BUFFER;

        @Override
        public void setByteBuffer(ByteBuffer read) {
            bytes = read;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return bytes;
        }

        @Override
        public void expand(int size) {}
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
