package org.framelet.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.framelet.array.InvalidInputException;
import org.framelet.service.Json;
import org.framelet.service.Problem;
import org.framelet.service.request.Upload;
import org.springframework.http.HttpHeaders;

/**
 * Feeds a request's query and body to an upload. It avoids the servlet's parameters, which would parse the raw file
 * that curl labels a URL-encoded form, and the servlet's parts, which would go through files on disk.
 */
final class BodyReader {
    private static final int MOST_FORM_PARTS = 100;
    private static final int LONGEST_PART_HEADERS = 4096;

    private static final int LONGEST_EPILOGUE = 4096;

    private BodyReader() {}

    static void read(HttpServletRequest request, Upload upload) {
        upload.expectLength(request.getContentLengthLong());
        readQuery(Objects.requireNonNullElse(request.getQueryString(), ""), upload);
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw Problem.UNSUPPORTED_FORMAT.because(
                    "the body must not be compressed, but Content-Encoding is " + Json.quote(encoding));
        }
        String type = Objects.requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        boolean form = type.startsWith("multipart/");
        try {
            if (form) {
                readForm(request, upload);
            } else {
                upload.addBody(type.startsWith("application/json"), request.getInputStream());
            }
        } catch (IOException | InvalidFileNameException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SocketTimeoutException) {
                    throw Problem.SLOW_UPLOAD.because(
                            "the body must keep arriving (setting server.tomcat.connection-timeout), but stalled");
                }
            }
            throw new InvalidInputException(
                    form
                            ? "the body must be a whole multipart form with the boundary that Content-Type names, but"
                                    + " is not; let the HTTP client set Content-Type itself"
                            : "the body must arrive whole, but broke off",
                    e);
        }
    }

    private static void readQuery(String query, Upload upload) {
        for (String pair : query.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] sides = pair.split("=", 2);
                upload.addQueryValue(decode(sides[0]), sides.length == 2 ? decode(sides[1]) : "true");
            }
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the query must be percent-encoded, but has " + Json.quote(text), e);
        }
    }

    private static void readForm(HttpServletRequest request, Upload upload) throws IOException {
        FileUpload parser = new FileUpload();
        parser.setHeaderEncoding(StandardCharsets.UTF_8.name());
        parser.setPartHeaderSizeMax(LONGEST_PART_HEADERS);
        parser.setSizeMax(upload.longestBody() + (1 << 20));
        FileItemIterator parts = parser.getItemIterator(new ServletRequestContext(request));
        int count = 0;
        while (parts.hasNext()) {
            if (++count > MOST_FORM_PARTS) {
                throw Problem.TOO_LARGE.because("a form must have at most " + MOST_FORM_PARTS + " parts, but has more");
            }
            FileItemStream part = parts.next();
            String fileName = part.getName();
            InputStream content = part.openStream();
            upload.addFormPart(part.getFieldName(), fileName != null && !fileName.isEmpty(), content);
        }
        if (count == 0) {
            throw new IOException("no part follows the boundary");
        }
        // The parser stops at the closing boundary. Left unread, what follows would hide a disconnect or pass for one.
        if (request.getInputStream().readNBytes(LONGEST_EPILOGUE + 1).length > LONGEST_EPILOGUE) {
            throw new IOException("too much follows the closing boundary");
        }
    }
}
