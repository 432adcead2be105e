package org.volition.dsp;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.PlatformConfiguration;
import org.volition.streaming.Stage;
import org.volition.streaming.Table;

/** The parts of dsp-service. */
@Configuration(proxyBeanMethods = false)
@Import(PlatformConfiguration.class)
public class DspConfiguration {
  @Bean
  Tutor tutor(Platform platform) {
    return new Tutor(platform);
  }

  @Bean
  Stage<SampleChunk> dsp(Platform platform, Tutor tutor) {
    Table<Segment> segments = platform.tables().of(Topics.SEGMENTS);
    DspMeters meters = new DspMeters(platform.meters());
    return new Stage<>(
        "dsp",
        Topics.SAMPLES,
        platform,
        (session, first) -> new DspWorker(session, segments, tutor, meters));
  }
}
