package org.framelet.service;

/** The kinds of failure that a caller is told apart, each with its HTTP status. */
public enum Problem {
    INVALID_REQUEST(400, "Invalid request"),
    UNAUTHORIZED(401, "Token required"),
    NOT_FOUND(404, "No such route"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    NOT_ACCEPTABLE(406, "No acceptable format"),
    SLOW_UPLOAD(408, "Upload too slow"),
    TOO_LARGE(413, "Request too large"),
    UNSUPPORTED_FORMAT(415, "Unsupported format"),
    TOO_MUCH_WORK(422, "Too much work"),
    BUSY(429, "Service busy"),
    /** The status is nginx's name for this. It appears in logs and metrics, as nobody is left to read it. */
    CLIENT_GONE(499, "Client gone"),
    INTERNAL_ERROR(500, "Internal error"),
    OUT_OF_MEMORY(503, "Out of memory"),
    /** Not 503, which would make a gateway repeat the whole computation on another replica. */
    DEADLINE_PASSED(504, "Deadline passed");

    private final int status;
    private final String title;

    Problem(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    /** The RFC 9457 problem type. */
    public String type() {
        return "urn:framelet:problem:" + Json.name(this);
    }

    /** The exception that reports this problem; {@code detail} is shown to the caller. */
    public ProblemException because(String detail) {
        return new ProblemException(this, detail);
    }
}
