package org.volition.acquisition;

import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.volition.acquisition.file.RecordingsFolder;
import org.volition.streaming.Platform;
import org.volition.streaming.PlatformConfiguration;

/** The parts of acquisition-service. */
@Configuration(proxyBeanMethods = false)
@Import(PlatformConfiguration.class)
public class AcquisitionConfiguration {
  @Bean
  Acquisition acquisition(
      Platform platform,
      @Value("${volition.node}") String node,
      @Value("${volition.recordings}") String recordings) {
    return new Acquisition(platform, node, new RecordingsFolder(Path.of(recordings)));
  }
}
