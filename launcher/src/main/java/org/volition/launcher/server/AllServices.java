package org.volition.launcher.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.volition.acquisition.AcquisitionConfiguration;
import org.volition.actuator.ActuatorConfiguration;
import org.volition.api.ApiConfiguration;
import org.volition.decision.DecisionConfiguration;
import org.volition.dsp.DspConfiguration;
import org.volition.streaming.Services;

/** Starts the services together, as one Spring application. */
public final class AllServices {
  private static final List<Class<?>> PIPELINE =
      List.of(
          ActuatorConfiguration.class,
          DecisionConfiguration.class,
          DspConfiguration.class,
          AcquisitionConfiguration.class);

  private AllServices() {}

  /** All five. {@code settings} override every other source of settings. */
  public static ConfigurableApplicationContext withApi(Map<String, Object> settings) {
    return start(
        Stream.concat(PIPELINE.stream(), Stream.of(ApiConfiguration.class)).toList(),
        WebApplicationType.REACTIVE,
        settings);
  }

  /** The four from acquisition to actuator, with no web server. */
  static ConfigurableApplicationContext pipeline(Map<String, Object> settings) {
    return start(PIPELINE, WebApplicationType.NONE, settings);
  }

  private static ConfigurableApplicationContext start(
      List<Class<?>> configurations, WebApplicationType web, Map<String, Object> settings) {
    return Services.application("volition", 8080, configurations.toArray(Class<?>[]::new))
        .web(web)
        .registerShutdownHook(false)
        .initializers(
            context ->
                context
                    .getEnvironment()
                    .getPropertySources()
                    .addFirst(new MapPropertySource("launcher", settings)))
        .run();
  }
}
