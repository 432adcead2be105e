package org.volition.dsp.frontend;

import java.util.List;
import org.volition.contracts.frame.Quality;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.Segment;
import org.volition.dsp.filter.Resampler;

/** Takes a segment's samples at their own rate, and moves all its leads on in ticks of 128 Hz. */
public final class FrontEnd {
  /** Told of progress. The leads hold the values. */
  public interface Listener {
    /** The leads have reached {@code tick}, for which input sample {@code index} was needed. */
    void onTick(long tick, long index);

    /** Input sample {@code index} is done with, after any ticks that it brought. */
    default void onSample(long index) {}
  }

  private final Resampler resampler;
  private final List<Lead> leads;
  private long next;

  public FrontEnd(Segment segment) {
    resampler = new Resampler(segment.rate());
    leads = segment.channels().stream().map(channel -> new Lead(channel, resampler)).toList();
    if (segment.number() > 0) {
      markGap(); // the source was lost, and has come back
    }
  }

  /** One for each slot. */
  public List<Lead> leads() {
    return leads;
  }

  public void accept(SampleBlock block, Listener listener) {
    if (block.firstIndex() != next) {
      markGap();
    }
    next = block.endIndex();
    long tick = resampler.ticksBefore(block.firstIndex());
    for (int i = 0; i < block.length(); i++) {
      long index = block.firstIndex() + i;
      for (int slot = 0; slot < leads.size(); slot++) {
        leads.get(slot).accept(block.channels()[slot][i]);
      }
      for (long due = resampler.ticksBefore(index + 1); tick < due; tick++) {
        for (Lead lead : leads) {
          lead.tick(tick, index);
        }
        listener.onTick(tick, index);
      }
      listener.onSample(index);
    }
  }

  private void markGap() {
    leads.forEach(lead -> lead.fail(Quality.GAP));
  }
}
