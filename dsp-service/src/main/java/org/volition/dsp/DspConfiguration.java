package org.volition.dsp;

import java.util.Set;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.volition.contracts.catalog.FamilyEntry;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;
import org.volition.contracts.topic.Topics;
import org.volition.streaming.Platform;
import org.volition.streaming.catalog.CatalogConfiguration;
import org.volition.streaming.catalog.Offers;
import org.volition.streaming.stage.Stage;
import org.volition.streaming.store.Table;

/** The parts of dsp-service. */
@Configuration(proxyBeanMethods = false)
@Import(CatalogConfiguration.class)
public class DspConfiguration {
  @Bean
  ProfileLearner learner(Platform platform) {
    return new ProfileLearner(platform);
  }

  @Bean
  Stage<SampleChunk> dsp(Offers offers, Platform platform, ProfileLearner learner) {
    offers.publish("dsp", Set.of(FamilyEntry.class));
    Table<Segment> segments = platform.tables().of(Topics.SEGMENTS);
    DspMeters meters = new DspMeters(platform.meters());
    return new Stage<>(
        "dsp",
        Topics.SAMPLES,
        platform,
        (session, first) -> new DspWorker(session, platform.sessions(), segments, learner, meters));
  }
}
