package org.volition.launcher.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.volition.acquisition.AcquisitionConfiguration;
import org.volition.actuator.ActuatorConfiguration;
import org.volition.api.ApiConfiguration;
import org.volition.decision.DecisionConfiguration;
import org.volition.dsp.DspConfiguration;
import org.volition.streaming.PlatformConfiguration;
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
  public static ConfigurableApplicationContext withApi(
      Map<String, Object> settings, Class<?>... extras) {
    List<Class<?>> all = new ArrayList<>(PIPELINE);
    all.add(ApiConfiguration.class);
    all.addAll(List.of(extras));
    return start(all, WebApplicationType.REACTIVE, settings);
  }

  /** The four from acquisition to actuator, with no web server. */
  static ConfigurableApplicationContext pipeline(Map<String, Object> settings) {
    return start(PIPELINE, WebApplicationType.NONE, settings);
  }

  /** Only the connection to the platform. */
  public static ConfigurableApplicationContext none(Map<String, Object> settings) {
    return start(List.of(PlatformConfiguration.class), WebApplicationType.NONE, settings);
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
