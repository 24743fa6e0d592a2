package org.framelet.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.framelet.testing.Eventually;
import org.framelet.testing.Shared;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.springframework.util.FileSystemUtils;

/** Headless Chromium for one test class. A test fails if it leaves a console error, which a CSP violation is too. */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
    private ChromeDriver driver;
    private Path home;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        if (driver == null) {
            start();
        }
        resize(1280, 1400);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (driver != null) {
            List<String> errors = takeErrors();
            driver.get("about:blank");
            assertThat(errors).as("the console's errors").isEmpty();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        if (driver != null) {
            driver.quit();
            driver = null;
            FileSystemUtils.deleteRecursively(home);
        }
    }

    /** Both programs are named, so Selenium Manager never runs and nothing is downloaded. */
    private void start() throws IOException {
        File chromium = program("chromium", "chromium-browser");
        File chromedriver = program("chromedriver");
        home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser-");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync")
                .addArguments("--disable-dev-shm-usage", "--user-data-dir=" + home.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** The first of these programs on the PATH. Where there is none, the test is skipped. */
    static File program(String... names) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        Shared.require(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }

    void visit(URI address) {
        driver.get(address.toString());
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The errors since the last call, for a test that expects some. */
    List<String> takeErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The first visible match, once there is one. */
    WebElement find(String selector) {
        Eventually.holds(selector + " is visible", () -> !visible(selector).isEmpty());
        return visible(selector).get(0);
    }

    List<WebElement> visible(String selector) {
        List<?> found = (List<?>) script(
                "return [...document.querySelectorAll(arguments[0])].filter(node => node.checkVisibility())", selector);
        return found.stream().map(WebElement.class::cast).toList();
    }

    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return visible(selector).stream().map(WebElement::getText).toList();
    }

    void click(String selector) {
        find(selector).click();
    }

    void press(String label) {
        driver.findElements(By.xpath("//button[normalize-space()='" + label + "']")).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow()
                .click();
    }

    void type(String selector, String text) {
        WebElement field = find(selector);
        field.clear();
        field.sendKeys(text);
    }

    void choose(String selector, String value) {
        new Select(find(selector)).selectByValue(value);
    }

    Actions actions() {
        return new Actions(driver);
    }

    Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    String clipboard() {
        driver.setPermission("clipboard-read", "granted");
        return (String) script("return navigator.clipboard.readText()");
    }

    /** Gives a file input a new file, alone in its folder. */
    Path upload(String selector, String name, byte[] content) throws IOException {
        Path file = Files.write(Files.createTempDirectory(home, "upload-").resolve(name), content);
        driver.findElement(By.cssSelector(selector)).sendKeys(file.toString());
        return file;
    }

    /** Clicks a link, and gives the bytes that the browser saved. */
    byte[] download(String selector) throws IOException {
        Path folder = Files.createTempDirectory(home, "download-");
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        click(selector);
        Eventually.holds("the download is complete", () -> {
            String[] names = folder.toFile().list();
            return names.length == 1 && !names[0].startsWith(".") && !names[0].endsWith(".crdownload");
        });
        return Files.readAllBytes(folder.toFile().listFiles()[0].toPath());
    }

    /** Waits for the work of a view to end, and checks that it ended as {@code done}, {@code failed} or {@code cancelled}. */
    void awaitTask(String view, String outcome) {
        WebElement task = driver.findElement(By.id(view + "-task"));
        Eventually.holds(view + " has ended its work", () -> {
            String state = task.getDomAttribute("data-state");
            return state != null && !state.equals("running");
        });
        assertThat(task.getDomAttribute("data-state")).as(task.getText()).isEqualTo(outcome);
    }

    BufferedImage pixels(String selector) throws IOException {
        String url = drawing(selector);
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    }

    /** What a canvas shows after the next frame, as a data URL. */
    String drawing(String selector) {
        return (String) script(
                "return new Promise(done => requestAnimationFrame(() => setTimeout(() => done(arguments[0].toDataURL()))))",
                find(selector));
    }
}
