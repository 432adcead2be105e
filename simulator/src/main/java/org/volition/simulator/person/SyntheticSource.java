package org.volition.simulator.person;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.volition.acquisition.source.Source;
import org.volition.acquisition.source.SourceKind;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;

/** A {@link Person} who follows a {@link Script}. Each reading gives the same samples. */
public record SyntheticSource(Script script) implements Source {
  private static final double RANGE_MICROVOLTS = 187_500;

  /** The sources named {@code synthetic:…}. */
  public static final class Kind implements SourceKind {
    @Override
    public String id() {
      return "synthetic";
    }

    @Override
    public Source open(String address) {
      return new SyntheticSource(Script.parse(address));
    }
  }

  @Override
  public List<Channel> channels() {
    return Person.ELECTRODES.stream()
        .map(
            label ->
                new Channel(
                    label, Channel.MICROVOLTS, script.rate(), -RANGE_MICROVOLTS, RANGE_MICROVOLTS))
        .toList();
  }

  @Override
  public OptionalDouble duration() {
    return script.seconds() == 0 ? OptionalDouble.empty() : OptionalDouble.of(script.seconds());
  }

  @Override
  public List<Cue> cues() {
    return script.cues();
  }

  @Override
  public Iterator<SampleBlock> read(List<Integer> positions) {
    Person person = new Person(script);
    long end = (long) Math.ceil(duration().orElse(Double.POSITIVE_INFINITY) * script.rate());
    int length = (int) script.rate();
    return LongStream.iterate(0, first -> first < end, first -> first + length)
        .mapToObj(first -> block(person, positions, first, (int) Math.min(length, end - first)))
        .iterator();
  }

  private SampleBlock block(Person person, List<Integer> positions, long first, int length) {
    float[][] channels = new float[positions.size()][length];
    for (int i = 0; i < length; i++) {
      float[] sample = person.next(script.areEyesClosedAt((first + i) / script.rate()));
      for (int slot = 0; slot < channels.length; slot++) {
        channels[slot][i] = sample[positions.get(slot)];
      }
    }
    return new SampleBlock(first, channels);
  }
}
