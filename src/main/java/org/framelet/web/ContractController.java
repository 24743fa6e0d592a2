package org.framelet.web;

import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the OpenAPI description. Its server address is relative, so it holds behind any gateway and prefix. */
@RestController
class ContractController {
    @GetMapping("/openapi.yaml")
    ResponseEntity<byte[]> contract() throws IOException {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_YAML)
                .cacheControl(CacheControl.noCache())
                .body(new ClassPathResource("openapi.yaml").getContentAsByteArray());
    }
}
