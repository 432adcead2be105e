package org.volition.dsp.analysis;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.codec.Json;
import org.volition.contracts.session.ApplicationSettings;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;

/**
 * A live calibration of a {@link CuedSignal}.
 *
 * @param cannot the gestures that the person does not make when asked
 * @param gain how large the signal is today
 */
record Sitting(Set<String> cannot, double gain) {
  static final int RATE = 250;
  static final Sitting USUAL = new Sitting(Set.of(), 1);

  /** The settings of a request with these fields, which are JSON with single quotes. */
  static CalibrationSettings settings(String fields) {
    String json = "{'type':'calibration'," + fields + "}";
    return (CalibrationSettings)
        Json.STRICT.readValue(json.replace('\'', '"'), ApplicationSettings.class).admitted();
  }

  /** The new profile, as it would be read from a file. */
  Profile calibrate(String fields, @Nullable Profile base) {
    CalibrationSettings asked =
        base == null ? settings(fields) : settings(fields).startingFrom(base);
    Segment segment = CuedSignal.noisy(List.of(new Cue(0, 1, Cue.UNSCORED)), RATE).segment();
    Take take = new Take(asked, segment, base);
    List<Cue> done =
        take.settings().cues().stream()
            .map(
                cue ->
                    cannot.contains(cue.label())
                        ? new Cue(cue.onset(), cue.duration(), Cue.UNSCORED)
                        : cue)
            .toList();
    SampleBlock samples = CuedSignal.noisy(done, RATE).samples();
    for (float[] channel : samples.channels()) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] *= (float) gain;
      }
    }
    samples.split(RATE).forEach(take::add);
    return Profile.CODEC.decode(Profile.CODEC.encode(take.learn()));
  }
}
