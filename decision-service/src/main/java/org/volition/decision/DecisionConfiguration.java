package org.volition.decision;

import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.session.ApplicationState;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.PlatformConfiguration;
import org.volition.streaming.Stage;
import org.volition.streaming.Table;

/** The parts of decision-service. */
@Configuration(proxyBeanMethods = false)
@Import(PlatformConfiguration.class)
public class DecisionConfiguration {
  @Bean
  Stage<Frame> decision(Platform platform) {
    Table<ApplicationState> states = platform.tables().of(Topics.STATES);
    return new Stage<>(
        "decision",
        List.of(Topics.FRAMES),
        platform,
        session ->
            new DecisionWorker(
                session.id(), Applications.of(session.application()), states, platform.meters()));
  }
}
