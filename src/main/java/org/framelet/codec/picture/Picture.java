package org.framelet.codec.picture;

import java.util.List;
import org.framelet.codec.media.Blanks;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Details;
import org.framelet.codec.media.Extras;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.jspecify.annotations.Nullable;

/**
 * The details of a picture. Nothing else of its metadata is kept, so where a photograph was taken cannot reach an answer.
 *
 * @param profile the ICC profile
 * @param pageChannels the channels of one page, alpha left out
 * @param premultiplied whether the colours are multiplied by alpha
 * @param lossy whether compression has left ringing
 * @param colourChunks PNG's statements of gamma and primaries, as whole chunks
 * @param tables of a JPEG file in gray or YCbCr
 * @param extras the fields of a TIFF file that say how to place and read its samples
 */
public record Picture(
        byte @Nullable [] profile,
        @Nullable Resolution resolution,
        int pageChannels,
        boolean premultiplied,
        boolean lossy,
        byte[] colourChunks,
        @Nullable JpegTables tables,
        Extras extras,
        @Override @Nullable Blanks blanks)
        implements Details {
    /** No real profile comes near this, and it bounds what a compressed one may inflate to. */
    public static final int LARGEST_PROFILE = 4 << 20;

    public static final String ANIMATION_WARNING = "only the first frame of the animation is read";
    public static final String INKS_WARNING = "the CMYK picture is converted to RGB";

    /** The details of {@code media}, or plain ones if it was no picture: gray or RGB, or else one page for each band. */
    public static Picture of(Media media) {
        return media.origin().details() instanceof Picture picture
                ? picture
                : plain(media.shape().channels() == 3 ? 3 : 1, false, null, null);
    }

    /** Details with straight alpha and nothing of PNG's. */
    public static Picture plain(
            int pageChannels, boolean lossy, byte @Nullable [] profile, @Nullable Resolution resolution) {
        return new Picture(profile, resolution, pageChannels, false, lossy, new byte[0], null, Extras.NONE, null);
    }

    public Picture withTables(@Nullable JpegTables found) {
        return new Picture(
                profile, resolution, pageChannels, premultiplied, lossy, colourChunks, found, extras, blanks);
    }

    /** These details for a picture of the same size on paper with more pixels. What places its samples no longer holds. */
    public Picture enlarged(int scale) {
        Resolution finer =
                resolution == null ? null : Resolution.of(scale * resolution.across(), scale * resolution.down());
        return new Picture(profile, finer, pageChannels, premultiplied, lossy, colourChunks, null, Extras.NONE, null);
    }

    @Override
    public List<String> lostIn(@Nullable Format answer) {
        return extras.lostIn(answer);
    }

    /** The profile, if it describes gray or RGB as the pages do. One for the inks of a converted picture does not. */
    public byte @Nullable [] fittingProfile() {
        return profile != null && Bytes.match(profile, 16, pageChannels == 3 ? "RGB " : "GRAY") ? profile : null;
    }
}
