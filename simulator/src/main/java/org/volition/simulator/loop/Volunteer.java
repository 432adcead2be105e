package org.volition.simulator.loop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Selection;
import org.volition.contracts.source.Source;
import org.volition.dsp.analysis.Calibration;
import org.volition.simulator.person.DirectedPerson;
import org.volition.simulator.person.RecordedFace;
import org.volition.simulator.person.Script;
import org.volition.simulator.person.Subject;
import org.volition.simulator.person.SyntheticSource;

/**
 * A synthetic person who has been through the live calibration.
 *
 * @param who their settings in a script, such as {@code person=2}
 */
public record Volunteer(String who, Profile profile) {
  /**
   * Calibrates a person.
   *
   * @param lids real natural blinking, in place of their own
   */
  public static Volunteer of(
      String who, List<String> lessons, List<String> methods, @Nullable DoubleUnaryOperator lids) {
    return of(who, lessons, methods, lids, null);
  }

  /**
   * The same, for a person whose everyday movement, clench and brow may be real ones.
   *
   * @param face the recorded trials to make in place of their own
   */
  public static Volunteer of(
      String who,
      List<String> lessons,
      List<String> methods,
      @Nullable DoubleUnaryOperator lids,
      @Nullable RecordedFace face) {
    Script script = Script.parse(who + ",lessons=" + String.join("+", lessons)).blinkingAs(lids);
    Source cued = new SyntheticSource(script);
    Calibration calibration =
        new Calibration(new Montage(cued.channels(), Map.of()), cued.cues(), methods);
    Selection selection = Selection.of(cued, calibration.positions());
    Supplier<Iterator<SampleBlock>> signal =
        face == null
            ? selection::read
            : follow(face.wornBy(script, calibration.positions()), cued.cues())::iterator;
    return new Volunteer(who, calibration.learn(selection.segment(0), signal));
  }

  /** The same person on another day, wearing the electrodes of their profile. */
  public Subject sitting(long take, @Nullable DoubleUnaryOperator lids) {
    return sitting(take, lids, null);
  }

  /** The same, making the trials of {@code face} in place of their own. */
  public Subject sitting(
      long take, @Nullable DoubleUnaryOperator lids, @Nullable RecordedFace face) {
    Script script = Script.parse(who + ",take=" + take).blinkingAs(lids);
    List<Integer> positions =
        Selection.of(new SyntheticSource(script), profile, Map.of()).positions();
    return face == null ? new DirectedPerson(script, positions) : face.wornBy(script, positions);
  }

  /** The signal of a person who follows cues that have no pause between them. */
  private static List<SampleBlock> follow(Subject subject, List<Cue> cues) {
    double rate = subject.channels().get(0).rate();
    List<SampleBlock> blocks = new ArrayList<>();
    long given = 0;
    for (Cue cue : cues) {
      subject.begin(cue.label(), cue.duration());
      long end = Math.round(cue.end() * rate);
      blocks.add(subject.next((int) (end - given)));
      given = end;
    }
    return blocks;
  }
}
