package org.framelet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import org.framelet.testing.Client;
import org.framelet.testing.Reply;
import org.framelet.testing.Scenes;

/** What any way of running the service must be able to do. */
final class Smoke {
    private Smoke() {}

    /** JPEG is among the formats because it needs the runtime's native image libraries. */
    static void restoresImages(Client client) {
        byte[] clean = Scenes.png(Scenes.scene(64, 64, 3, 0));
        byte[] noisy = Scenes.png(Scenes.scene(64, 64, 3, 15));
        for (String type : new String[] {"image/png", "image/jpeg"}) {
            byte[] file = client.post("/v1/degrade")
                    .file("data", noisy)
                    .accept(type)
                    .send()
                    .ok()
                    .body();
            Reply restored =
                    client.post("/v1/restore").file("data", file).send().ok();
            assertThat(restored.mediaType()).isEqualTo(type);
            assertThat(psnr(client, restored.body(), clean)).as(type).isGreaterThan(psnr(client, file, clean) + 1);
        }
    }

    private static double psnr(Client client, byte[] data, byte[] reference) {
        return client.post("/v1/compare")
                .file("data", data)
                .file("reference", reference)
                .send()
                .ok()
                .json()
                .get("psnr")
                .asDouble();
    }
}
