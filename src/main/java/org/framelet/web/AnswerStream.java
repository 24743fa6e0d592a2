package org.framelet.web;

import java.io.IOException;
import java.io.OutputStream;
import org.framelet.service.Problem;
import org.framelet.service.admission.Ticket;

/**
 * The response as an encoder sees it. It keeps the deadline for a client that reads slowly, and ignores flushing and
 * closing, by which an encoder that is failing could otherwise end the answer as though it were whole.
 */
final class AnswerStream extends OutputStream {
    private static final int LONGEST_WRITE = 64 << 10;

    private final OutputStream response;
    private final Ticket ticket;

    AnswerStream(OutputStream response, Ticket ticket) {
        this.response = response;
        this.ticket = ticket;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int sent = 0; sent < length; sent += LONGEST_WRITE) {
            ticket.checkCancelled();
            try {
                response.write(bytes, offset + sent, Math.min(LONGEST_WRITE, length - sent));
            } catch (IOException e) {
                throw Problem.CLIENT_GONE.because("the connection was closed while the answer was being sent");
            }
        }
    }
}
