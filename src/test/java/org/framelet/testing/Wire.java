package org.framelet.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** A loopback connection for what an HTTP client will not do: stall, hang up, or read an answer bit by bit. */
public final class Wire implements AutoCloseable {
    private final Socket socket;
    private final StringBuilder received = new StringBuilder();

    /** Connects and sends a request line and headers. */
    public Wire(int port, String requestLine, String... headers) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        StringBuilder head = new StringBuilder(requestLine + " HTTP/1.1\r\nHost: localhost\r\n");
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        send((head + "\r\n").getBytes(ISO_8859_1));
    }

    public void send(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    /** Reads until {@code text} has arrived, and returns all that has. */
    public String readUntil(String text) throws IOException {
        byte[] buffer = new byte[1 << 16];
        while (received.indexOf(text) < 0) {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new AssertionError("the connection ended without " + text + " after: " + received);
            }
            received.append(new String(buffer, 0, count, ISO_8859_1));
        }
        return received.toString();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
