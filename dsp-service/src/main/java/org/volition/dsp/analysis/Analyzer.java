package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.volition.contracts.BadInputException;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Evidence;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.frontend.FrontEnd;
import org.volition.dsp.frontend.Lead;

/**
 * Turns one segment's samples into frames. A frame ends at a fixed sample index, so how the samples
 * are cut into blocks changes nothing.
 */
public final class Analyzer {
  private static final double FRAME_SECONDS = 0.04;

  private final Segment segment;
  private final long frameSamples;
  private final FrontEnd frontEnd;
  private final FeatureMeter features;
  private final List<TraceBuffer> traces = new ArrayList<>();
  private final Map<String, GatedDetector> detectors = new LinkedHashMap<>();
  private final List<Gesture> gestures = new ArrayList<>();
  private long newestIndex;

  /**
   * Prepares the profile's detectors.
   *
   * @param segment has one channel for each of the profile's electrodes
   * @throws BadInputException if the profile cannot be used
   */
  public Analyzer(Profile profile, Segment segment) {
    List<String> electrodes = profile.electrodes();
    require(
        segment.channels().size() == electrodes.size(),
        "the source's channels do not match the profile's electrodes");
    this.segment = segment;
    frameSamples = Math.round(segment.rate() * FRAME_SECONDS);
    frontEnd = new FrontEnd(segment);
    List<Lead> leads = frontEnd.leads();
    features = new FeatureMeter(leads.get(0), baseline(profile));
    for (int slot = 0; slot < leads.size(); slot++) {
      traces.add(new TraceBuffer(electrodes.get(slot), leads.get(slot)));
    }
    for (Profile.Detector stored : profile.detectors()) {
      List<Lead> own =
          stored.electrodes().stream().map(electrodes::indexOf).map(leads::get).toList();
      detectors.put(stored.family(), new GatedDetector(Families.start(stored), own));
    }
  }

  /**
   * Refuses a profile from which no analyzer can be made.
   *
   * @throws BadInputException with the reason
   */
  public static void check(Profile profile) {
    baseline(profile);
    profile.detectors().forEach(Families::start);
  }

  /**
   * Takes the next block, and returns the frames that end within it.
   *
   * @param acquiredAt when the block's newest sample was taken
   */
  public List<Frame> accept(SampleBlock block, Instant acquiredAt) {
    List<Frame> frames = new ArrayList<>();
    frontEnd.accept(
        block,
        new FrontEnd.Listener() {
          @Override
          public void onTick(long tick, long index) {
            tick(index / segment.rate());
          }

          @Override
          public void onSample(long index) {
            newestIndex = index;
            if ((index + 1) % frameSamples == 0) {
              double earlier = (block.endIndex() - 1 - index) / segment.rate();
              frames.add(frame(acquiredAt.minusNanos((long) (earlier * 1e9)), false));
            }
          }
        });
    return frames;
  }

  /** The last frame, with whatever has come since the one before. */
  public Frame end(Instant acquiredAt) {
    return frame(acquiredAt, true);
  }

  private void tick(double time) {
    features.tick();
    traces.forEach(TraceBuffer::tick);
    for (GatedDetector detector : detectors.values()) {
      Gesture gesture = detector.tick(time);
      if (gesture != null) {
        gestures.add(gesture);
      }
    }
  }

  private Frame frame(Instant acquiredAt, boolean last) {
    Map<String, Evidence> evidence = new LinkedHashMap<>();
    List<String> held = new ArrayList<>();
    detectors.forEach(
        (family, gated) -> {
          gated.detector().evidence().ifPresent(value -> evidence.put(family, value));
          gated.detector().held().ifPresent(held::add);
        });
    List<Gesture> recognised = List.copyOf(gestures);
    gestures.clear();
    return new Frame(
        segment.number(),
        newestIndex / segment.rate(),
        acquiredAt,
        traces.stream().map(TraceBuffer::take).toList(),
        features.take(),
        evidence,
        held,
        recognised,
        last);
  }

  private static Km2oModel baseline(Profile profile) {
    try {
      return Json.convert(profile.baseline(), Km2oModel.class);
    } catch (BadInputException e) {
      throw e.in("the profile's baseline");
    }
  }
}
