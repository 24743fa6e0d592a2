package org.framelet.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.framelet.service.restore.Compare;
import org.framelet.service.restore.Degrade;
import org.framelet.service.restore.Inspect;
import org.framelet.service.restore.Restore;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** The routes that restore, inspect, degrade and compare. */
@Controller
class RestoreController {
    private final Exchange exchange;

    RestoreController(Exchange exchange) {
        this.exchange = exchange;
    }

    @PostMapping("/v1/restore")
    void restore(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Restore(), request, response);
    }

    @PostMapping("/v1/inspect")
    void inspect(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Inspect(), request, response);
    }

    @PostMapping("/v1/degrade")
    void degrade(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Degrade(), request, response);
    }

    @PostMapping("/v1/compare")
    void compare(HttpServletRequest request, HttpServletResponse response) {
        exchange.serve(new Compare(), request, response);
    }
}
