package org.volition.dsp.analysis;

import static java.util.Objects.requireNonNull;
import static org.volition.contracts.BadInputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volition.contracts.calibration.Search;
import org.volition.contracts.session.CalibrationSettings;
import org.volition.contracts.session.Profile;
import org.volition.contracts.signal.Montage;
import org.volition.contracts.signal.SampleBlock;
import org.volition.contracts.signal.SampleChunk;
import org.volition.contracts.signal.Segment;

/**
 * The recording of one live calibration. It gathers the signal until the last cue ends, and then
 * learns a profile from it.
 */
public final class Take {
  private final CalibrationSettings settings;
  private final List<Integer> positions;
  private final BiFunction<Segment, Supplier<Iterator<SampleBlock>>, Profile> learner;
  private final Segment segment;
  private final List<SampleBlock> blocks = new ArrayList<>();
  private final float[][] open;
  private long openFirst;
  private int openLength;

  /**
   * Plans the calibration.
   *
   * @throws BadInputException if the source lacks an electrode or the sampling rate that the cues
   *     need
   */
  public Take(CalibrationSettings settings, Segment source) {
    this(settings, source, null);
  }

  /**
   * Plans a calibration that may start from an earlier profile.
   *
   * @param base the profile that the settings add to or check
   */
  public Take(CalibrationSettings asked, Segment source, @Nullable Profile base) {
    settings = asked.on(source);
    segment = source;
    open = new float[source.channels().size()][SampleChunk.MAX_VALUES];
    var montage = new Montage(source.channels(), source.mapped());
    if (settings.check() != null) {
      var check = new ProfileCheck(montage, settings.cues(), requireNonNull(base));
      check.checkRate(source.rate());
      positions = check.positions();
      learner = (own, recording) -> check.run(own, recording).orRefuse();
      return;
    }
    var calibration =
        new Calibration(montage, settings.cues(), settings.methods(), settings.teaches(), base);
    if (settings.searchOn(source).isEmpty()) {
      calibration.checkAll(source.rate());
    }
    require(
        calibration.absentElectrodes().isEmpty(),
        "the profile's other detectors need "
            + String.join(", ", calibration.absentElectrodes())
            + ", which this source lacks; use the headset that it was calibrated with");
    positions = calibration.positions();
    learner = calibration::learn;
  }

  /** Its settings, with the cues that suit its source. */
  public CalibrationSettings settings() {
    return settings;
  }

  /** Adds a block, and returns true if it reaches the end of the last cue. */
  public boolean add(SampleBlock block) {
    if (block.firstIndex() != openFirst + openLength
        || openLength + block.length() > SampleChunk.MAX_VALUES) {
      close();
      openFirst = block.firstIndex();
    }
    for (int c = 0; c < open.length; c++) {
      System.arraycopy(block.channels()[c], 0, open[c], openLength, block.length());
    }
    openLength += block.length();
    return block.endIndex() >= settings.seconds() * segment.rate();
  }

  /** The signal of every channel, in blocks that each fit a chunk. */
  public List<SampleBlock> signal() {
    close();
    return blocks;
  }

  /**
   * Learns the new profile.
   *
   * @throws BadInputException if nothing can be learned, or the profile under check no longer fits
   */
  public Profile learn() {
    Profile profile =
        learner.apply(
            new Segment(
                0, positions.stream().map(segment.channels()::get).toList(), Map.of(), null),
            () -> signal().stream().map(block -> block.select(positions)).iterator());
    return settings.sign(
        profile, settings.searchOn(segment).map(Search::skipped).orElse(List.of()));
  }

  private void close() {
    if (openLength > 0) {
      blocks.add(
          new SampleBlock(
              openFirst,
              Stream.of(open)
                  .map(channel -> Arrays.copyOf(channel, openLength))
                  .toArray(float[][]::new)));
    }
    openFirst += openLength;
    openLength = 0;
  }
}
