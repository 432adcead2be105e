package org.volition.recordings.source;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.volition.contracts.signal.Channel;
import org.volition.contracts.signal.Cue;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.source.Source;
import org.volition.recordings.table.TableFile;

/** A recording that is a table of text. */
public record TableSource(TableFile file) implements Source {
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
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  @Override
  public Iterator<SampleBlock> read(List<Integer> positions) {
    return file.read(positions);
  }

  @Override
  public void close() {
    file.close();
  }
}
