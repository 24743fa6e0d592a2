package org.framelet;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication
public class FrameletApplication {
    public static void main(String[] args) {
        SpringApplication.run(FrameletApplication.class, args);
    }
}
