package org.volition.acquisition.file;

import static org.volition.contracts.BadInputException.require;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.volition.acquisition.source.Source;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.recordings.edf.EdfFile;

/** An EDF or BDF recording. The gaps of a discontinuous one stay gaps. */
public final class EdfSource implements Source {
  private final EdfFile file;

  public EdfSource(Path path) {
    file = EdfFile.open(path);
  }

  @Override
  public List<Channel> channels() {
    return file.channels();
  }

  @Override
  public OptionalDouble duration() {
    return OptionalDouble.of(file.duration());
  }

  @Override
  public List<Cue> cues() {
    return file.annotations();
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  @Override
  public Iterator<SampleBlock> read(List<Integer> positions) {
    double rate = channels().get(positions.get(0)).rate();
    return new Iterator<>() {
      private long record;
      private long endIndex;

      @Override
      public boolean hasNext() {
        return record < file.records();
      }

      @Override
      public SampleBlock next() {
        // A time stamp is a rounded decimal, so one within a sample of its place is no gap.
        double stamped = file.startOf(record) * rate;
        require(
            stamped > endIndex - 1,
            "data record " + (record + 1) + " starts before the one before it ends");
        long firstIndex = stamped < endIndex + 1 ? endIndex : Math.round(stamped);
        SampleBlock block =
            new SampleBlock(
                firstIndex,
                positions.stream()
                    .map(position -> floats(file.samples(record, position)))
                    .toArray(float[][]::new));
        endIndex = block.endIndex();
        record++;
        return block;
      }
    };
  }

  @Override
  public void close() {
    file.close();
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
