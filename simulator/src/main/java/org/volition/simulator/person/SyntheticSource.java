package org.volition.simulator.person;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.volition.acquisition.SourceKind;
import org.volition.contracts.catalog.Address;
import org.volition.contracts.catalog.SourceEntry;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Source;

/** A {@link Person} who follows a {@link Script}. Each reading gives the same samples. */
public final class SyntheticSource implements Source {
  private Script script;

  public SyntheticSource(Script script) {
    this.script = script;
  }

  /** The sources named {@code synthetic:…}. */
  public static final class Kind implements SourceKind {
    @Override
    public String id() {
      return "synthetic";
    }

    @Override
    public SourceEntry describe() {
      return SourceEntry.ofSimulation(
          id(),
          "Synthetic person",
          Address.free("some settings as NAME=VALUE, or none", "montage=muse"));
    }

    @Override
    public void check(String address) {
      Script.parse(address);
    }

    @Override
    public Source open(String address) {
      return new SyntheticSource(Script.parse(address));
    }
  }

  @Override
  public List<Channel> channels() {
    return script.gear().channels(script.rate());
  }

  @Override
  public void follow(List<Cue> cues) {
    script = script.cuedBy(cues);
  }

  @Override
  public OptionalDouble duration() {
    return script.seconds() == 0 ? OptionalDouble.empty() : OptionalDouble.of(script.seconds());
  }

  @Override
  public List<Cue> cues() {
    List<Cue> cues = new ArrayList<>();
    if (duration().isPresent()) {
      script.cues().forEachRemaining(cues::add);
    }
    return cues;
  }

  @Override
  public Iterator<SampleBlock> read(List<Integer> positions) {
    Person person = new Person(script, positions);
    Iterator<Cue> cues = script.cues();
    long end = (long) Math.ceil(duration().orElse(Double.POSITIVE_INFINITY) * script.rate());
    return new Iterator<>() {
      private long first;
      private @Nullable Cue coming = cues.next();

      @Override
      public boolean hasNext() {
        return first < end;
      }

      @Override
      public SampleBlock next() {
        float[][] channels =
            new float[positions.size()][(int) Math.min((long) script.rate(), end - first)];
        for (int i = 0; i < channels[0].length; i++) {
          while (coming != null && coming.onset() <= person.time()) {
            person.begin(coming.label(), coming.duration());
            coming = cues.hasNext() ? cues.next() : null;
          }
          person.next(channels, i);
        }
        SampleBlock block = new SampleBlock(first, channels);
        first = block.endIndex();
        return block;
      }
    };
  }
}
