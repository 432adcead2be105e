package org.volition.api;

import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.volition.api.access.AccessConfiguration;
import org.volition.api.device.DeviceRoutes;
import org.volition.api.live.Broadcast;
import org.volition.api.live.LiveSocket;
import org.volition.api.profile.ProfileRoutes;
import org.volition.api.push.PushSocket;
import org.volition.api.safety.SafetyRoutes;
import org.volition.api.session.SessionRoutes;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.PlatformConfiguration;

/** The parts of api-service. */
@Configuration(proxyBeanMethods = false)
@Import({
  PlatformConfiguration.class,
  WebConfiguration.class,
  AccessConfiguration.class,
  OpenApiConfiguration.class,
  Problems.class
})
public class ApiConfiguration {
  @Bean
  SessionRoutes sessionRoutes(
      Platform platform, @Value("${volition.max-sessions}") int maxRunning) {
    return new SessionRoutes(platform, maxRunning);
  }

  @Bean
  ProfileRoutes profileRoutes(Platform platform, SessionRoutes sessions) {
    return new ProfileRoutes(platform.profiles(), sessions);
  }

  @Bean
  DeviceRoutes deviceRoutes(Platform platform) {
    return new DeviceRoutes(platform.tables().of(Topics.DEVICES), platform.sessions());
  }

  @Bean
  SafetyRoutes safetyRoutes(Platform platform) {
    return new SafetyRoutes(platform);
  }

  @Bean
  Broadcast broadcast(Platform platform) {
    return new Broadcast(platform);
  }

  @Bean
  PushSocket pushSocket(Platform platform, @Value("${volition.node}") String node) {
    return new PushSocket(platform, node);
  }

  @Bean
  HandlerMapping sockets(Broadcast broadcast, Platform platform, PushSocket push) {
    return new SimpleUrlHandlerMapping(
        Map.of(
            LiveSocket.PATH, new LiveSocket(broadcast, platform.sessions()), PushSocket.PATH, push),
        -1);
  }
}
