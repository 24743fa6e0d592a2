package org.framelet.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.framelet.service.Limits;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.test.util.ReflectionTestUtils;

class SettingsTest {
    private static final long MEGABYTE = 1 << 20;

    static Limits limits(long heapMegabytes, Map<String, String> settings) {
        return new Binder(new MapConfigurationPropertySource(settings))
                .bindOrCreate("framelet", Settings.class)
                .limits(heapMegabytes * MEGABYTE, 4);
    }

    @Test
    void theBudgetsLeavePartOfEveryHeapFree() {
        for (long heap : new long[] {128, 512, 2048, 65536}) {
            Limits limits = limits(heap, Map.of());
            assertThat(limits.uploadMemory() + limits.workMemory()).isLessThan(heap * MEGABYTE * 9 / 10);
            assertThat(2 * limits.upload()).isLessThan(limits.uploadMemory());
        }
    }

    @Test
    void aLongerUploadGetsItsMemoryFromTheWork() {
        Limits usual = limits(1024, Map.of());
        Limits longer = limits(1024, Map.of("framelet.max-upload", "300MB"));
        assertThat(longer.upload()).isEqualTo(300 * MEGABYTE);
        assertThat(longer.uploadMemory() + longer.workMemory()).isEqualTo(usual.uploadMemory() + usual.workMemory());
    }

    @Test
    void anImpossibleSettingStopsTheStartAndIsNamed() {
        assertThatThrownBy(() -> limits(512, Map.of("framelet.work-memory", "1GB")))
                .hasMessageContaining("framelet.work-memory");
        assertThatThrownBy(() -> limits(512, Map.of("framelet.threads", "0"))).hasMessageContaining("framelet.threads");
        assertThatThrownBy(() -> limits(512, Map.of("framelet.deadline", "0")))
                .hasMessageContaining("framelet.deadline");
    }

    @Test
    void aShutdownOutwaitsADeadlineThatIsABareNumber() {
        Object processor = new WebConfiguration()
                .lifecycleProcessor(limits(512, Map.of("framelet.deadline", "900")), new StandardEnvironment());
        assertThat(ReflectionTestUtils.getField(processor, "timeoutPerShutdownPhase"))
                .isEqualTo(905_000L);
    }

    @Test
    void theOperationsPageListsEverySetting() throws IOException {
        String page = Files.readString(Path.of("docs/operations.md"));
        for (RecordComponent setting : Settings.class.getRecordComponents()) {
            assertThat(page)
                    .contains("| `framelet."
                            + setting.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT) + "`");
        }
    }
}
