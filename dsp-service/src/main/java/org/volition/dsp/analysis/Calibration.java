package org.volition.dsp.analysis;

import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.volition.contracts.codec.Json;
import org.volition.contracts.frame.Gesture;
import org.volition.contracts.frame.Trace;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.detector.Family;
import org.volition.dsp.detector.Lesson;
import org.volition.dsp.detector.Method;
import org.volition.dsp.feature.Km2oModel;
import org.volition.dsp.frontend.FrontEnd;
import org.volition.dsp.frontend.Lead;
import tools.jackson.databind.JsonNode;

/** Learns a profile from a cued recording: a detector for every family that has cues in it. */
public final class Calibration {
  public static final int MAX_SECONDS = 2 * 3600;

  private record Plan(Family family, Method<?> method, List<String> electrodes) {}

  private final List<Cue> cues;
  private final List<Plan> plans;
  private final List<String> electrodes;

  /**
   * Chooses the methods and the electrodes.
   *
   * @param methodIds those to use in place of their families' defaults
   * @throws BadInputException if nothing can be learned from such a recording
   */
  public Calibration(Montage montage, List<Cue> cues, List<String> methodIds) {
    Families.checkMethodIds(methodIds);
    this.cues = Cues.spans(cues, MAX_SECONDS);
    plans =
        Families.ALL.stream()
            .filter(
                family ->
                    cues.stream().anyMatch(cue -> family.cues().stream().anyMatch(cue::names)))
            .map(family -> plan(family, montage, methodIds))
            .toList();
    require(!plans.isEmpty(), Cues.noneUsable(cues));
    electrodes = plans.stream().flatMap(plan -> plan.electrodes().stream()).distinct().toList();
  }

  /** The electrode that each slot must hold. */
  public List<String> electrodes() {
    return electrodes;
  }

  /** Learns from the recording's signal, of which it reads what the cues cover. */
  public Profile learn(Segment segment, Iterator<SampleBlock> blocks) {
    double end = cues.stream().mapToDouble(Cue::end).max().orElse(0);
    List<double[]> eeg =
        condition(segment, blocks, (int) (Math.max(0, Math.min(end, MAX_SECONDS)) * Trace.RATE));
    List<Profile.Detector> detectors = new ArrayList<>();
    for (Plan plan : plans) {
      Lesson lesson =
          new Lesson(
              plan.electrodes().stream().map(electrodes::indexOf).map(eeg::get).toList(), cues);
      Method.Learned<?> learned = plan.method().learn(lesson);
      detectors.add(
          new Profile.Detector(
              plan.family().id(),
              plan.method().id(),
              plan.electrodes(),
              Json.MAPPER.valueToTree(learned.parameters()),
              learned.verdict()));
    }
    List<double[]> resting =
        new Lesson(eeg.subList(0, 1), cues)
            .stretches(Gesture.EYES_OPEN, 1).stream().map(stretch -> stretch[0]).toList();
    JsonNode baseline = Json.MAPPER.valueToTree(Km2oModel.fit(resting, Km2oModel.ORDER));
    return new Profile(
        electrodes, segment.channels().stream().map(Channel::label).toList(), baseline, detectors);
  }

  private static Plan plan(Family family, Montage montage, List<String> methodIds) {
    List<Method<?>> chosen =
        family.methods().stream().filter(method -> methodIds.contains(method.id())).toList();
    require(chosen.size() <= 1, "choose one method for " + family.id());
    Method<?> method = (chosen.isEmpty() ? family.methods() : chosen).get(0);
    List<String> electrodes =
        family.electrodes(montage).stream().limit(method.maxElectrodes()).toList();

    return new Plan(family, method, electrodes);
  }

  /** The first {@code ticks} of each channel as a detector would get them, with NaN where bad. */
  private static List<double[]> condition(
      Segment segment, Iterator<SampleBlock> blocks, int ticks) {
    FrontEnd frontEnd = new FrontEnd(segment);
    List<Lead> leads = frontEnd.leads();
    List<double[]> eeg = Stream.generate(() -> new double[ticks]).limit(leads.size()).toList();
    eeg.forEach(values -> Arrays.fill(values, Double.NaN));
    while (blocks.hasNext()) {
      SampleBlock block = blocks.next();
      if (block.firstIndex() / segment.rate() * Trace.RATE > ticks) {
        break;
      }
      frontEnd.accept(
          block,
          (tick, index) -> {
            for (int slot = 0; slot < leads.size() && tick < ticks; slot++) {
              Lead lead = leads.get(slot);
              eeg.get(slot)[(int) tick] = lead.isGood() ? lead.eeg() : Double.NaN;
            }
          });
    }
    return eeg;
  }
}
