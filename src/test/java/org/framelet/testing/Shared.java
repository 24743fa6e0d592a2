package org.framelet.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds third-party test material, which is kept beside the project and not in it. */
public final class Shared {
    private static final Path ROOT = Path.of(System.getProperty("framelet.shared", "../shared"));

    private Shared() {}

    /** The file or folder at {@code relative}. Without the material the calling test is skipped. */
    public static Path path(String relative) {
        assumeTrue(Files.isDirectory(ROOT), "the folder of third-party test material, " + ROOT + ", is absent");
        Path path = ROOT.resolve(relative);
        require(Files.exists(path), "the third-party test material " + path + " is absent");
        return path;
    }

    /** Skips the calling test with {@code reason} unless {@code present}. CI installs all it needs, so there it fails. */
    public static void require(boolean present, String reason) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        assumeTrue(present, reason);
    }
}
