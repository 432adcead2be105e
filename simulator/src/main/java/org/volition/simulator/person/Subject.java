package org.volition.simulator.person;

import java.util.List;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.SampleBlock;

/** The body of a virtual user: it makes the gestures it is told to, and gives their signal. */
public interface Subject {
  List<Channel> channels();

  /**
   * Starts doing what a cue's label names. A clench or a raised brow lasts {@code seconds}, and a
   * state until the next cue.
   */
  void begin(String label, double seconds);

  SampleBlock next(int samples);
}
