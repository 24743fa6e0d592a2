package org.framelet.codec.imageio;

import com.twelvemonkeys.imageio.plugins.bmp.BMPImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;

/** The ImageIO plug-ins, named outright: discovery misses those in a nested jar, and its order varies. */
public final class Plugins {
    public static final ImageReaderSpi TIFF = new TIFFImageReaderSpi();

    public static final ImageReaderSpi JPEG = builtIn(ImageReaderSpi.class, "jpeg");
    public static final ImageWriterSpi JPEG_WRITER = builtIn(ImageWriterSpi.class, "jpeg");
    public static final ImageReaderSpi CMYK_JPEG = registered(new JPEGImageReaderSpi());
    static final ImageReaderSpi GIF = builtIn(ImageReaderSpi.class, "gif");
    static final ImageReaderSpi BMP = new BMPImageReaderSpi();

    private Plugins() {}

    private static <T extends ImageReaderWriterSpi> T builtIn(Class<T> category, String name) {
        Iterator<T> providers = IIORegistry.getDefaultInstance().getServiceProviders(category, false);
        while (providers.hasNext()) {
            T provider = providers.next();
            if (provider.getClass().getModule().equals(ImageIO.class.getModule())
                    && List.of(provider.getFormatNames()).contains(name)) {
                return provider;
            }
        }
        throw new IllegalStateException("this Java runtime has no ImageIO plug-in for " + name);
    }

    /** Registration is how this plug-in finds the JDK's reader, and how the TIFF plug-in finds this one. */
    private static ImageReaderSpi registered(ImageReaderSpi provider) {
        IIORegistry.getDefaultInstance().registerServiceProvider(provider, ImageReaderSpi.class);
        return provider;
    }
}
