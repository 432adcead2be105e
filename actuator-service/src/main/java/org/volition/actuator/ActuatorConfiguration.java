package org.volition.actuator;

import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.volition.streaming.Platform;
import org.volition.streaming.PlatformConfiguration;

/** The parts of actuator-service. */
@Configuration(proxyBeanMethods = false)
@Import(PlatformConfiguration.class)
public class ActuatorConfiguration {
  @Bean
  Actuator actuator(
      Platform platform,
      @Value("${volition.node}") String node,
      @Value("${volition.supervised}") boolean supervised,
      Optional<CommandListener> listener) {
    return new Actuator(platform, node, supervised, listener.orElse((session, command) -> {}));
  }
}
