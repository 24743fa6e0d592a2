package org.framelet.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.framelet.service.spectral.Capture;
import org.framelet.service.spectral.FetchDiffuser;
import org.framelet.service.spectral.Preview;
import org.framelet.service.spectral.Reconstruct;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** The routes of snapshot hyperspectral imaging. */
@Controller
class SpectralController {
    private final Exchange exchange;

    SpectralController(Exchange exchange) {
        this.exchange = exchange;
    }

    @PostMapping("/v1/spectral/capture")
    void capture(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Capture(), request, response);
    }

    @PostMapping("/v1/spectral/reconstruct")
    void reconstruct(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Reconstruct(), request, response);
    }

    @PostMapping("/v1/spectral/preview")
    void preview(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Preview(), request, response);
    }

    @GetMapping("/v1/spectral/diffuser")
    void diffuser(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new FetchDiffuser(), request, response);
    }
}
