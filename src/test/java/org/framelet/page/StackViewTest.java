package org.framelet.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.page.RestoreView.PICTURE;

import java.awt.image.BufferedImage;
import java.io.IOException;
import org.framelet.array.Axes;
import org.framelet.array.Samples;
import org.framelet.codec.Codecs;
import org.framelet.codec.media.Format;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.WriteOptions;
import org.framelet.testing.LocalService;
import org.framelet.testing.Scenes;
import org.framelet.testing.Volumes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

class StackViewTest {
    @RegisterExtension
    static final Browser browser = new Browser();

    /** Each plane is flat, and brighter than the one before. */
    private static final Samples STACK =
            Volumes.noisy(Volumes.of("tzyx", (plane, y, x) -> 50 * plane, 2, 3, 24, 32), 0.5);

    private final RestoreView view = new RestoreView(browser);

    /** The gray at a share of the viewer's width. */
    private static int gray(double across) throws IOException {
        browser.script("return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(0))))");
        BufferedImage pixels = browser.pixels(PICTURE);
        return pixels.getRGB((int) (across * pixels.getWidth()), pixels.getHeight() / 2) & 0xFF;
    }

    @Test
    void aHyperstackHasASliderForEachFurtherAxis() throws IOException {
        browser.visit(LocalService.client().uri("/"));
        view.open(
                "cells.tif",
                Codecs.encoder(Media.of(STACK), WriteOptions.of(Format.TIFF)).toBytes());
        assertThat(browser.text("#planes")).containsSubsequence("Time", "2 of 2", "Depth", "2 of 3");
        assertThat(gray(0.45)).isCloseTo(4 * 51, within(6));
        browser.find("[data-axis=t]").sendKeys(Keys.HOME);
        assertThat(gray(0.45)).isCloseTo(51, within(6));

        view.restore();
        browser.find("[data-axis=z]").sendKeys(Keys.END);
        assertThat(gray(0.45)).as("before").isCloseTo(2 * 51, within(6));
        assertThat(gray(0.55)).as("after").isCloseTo(2 * 51, within(6));
    }

    @Test
    void anArrayIsShownByTheAxesThatAreTyped() throws IOException {
        browser.visit(LocalService.client().uri("/"));
        view.open("slices.npy", Scenes.npy(STACK.as(Axes.of("zyx", 6, 24, 32).shape())));
        browser.click("#advanced summary");
        browser.type("[name=axes]", "zyx" + Keys.TAB);
        browser.find("[data-axis=z]").sendKeys(Keys.END);
        assertThat(browser.text("#file-facts")).startsWith("32 × 24 · 6 planes");
        assertThat(gray(0.45)).isCloseTo(5 * 51, within(6));
    }
}
