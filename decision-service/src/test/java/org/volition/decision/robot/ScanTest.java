package org.volition.decision.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.frame.Epoch;
import org.volition.contracts.frame.Frame;
import org.volition.contracts.frame.ModalBins;
import org.volition.contracts.session.Profile;

class ScanTest {
  @Test
  void choosesTheDirectionThatStandsOutWhateverTheCommonLevel() {
    assertThat(scan(-0.5, -0.5, -0.4, 0.4, -0.6, -0.5).winner(profile("task-lda"))).hasValue(90);
    assertThat(scan(0.3, 0.2, 0.3, 0.3, 0.4, 0.9).winner(profile("task-lda"))).hasValue(180);
  }

  @Test
  void choosesNoneWhenNoneOrTwoStandOut() {
    assertThat(scan(-0.5, -0.4, -0.3, -0.5, -0.6, -0.5).winner(profile("task-lda"))).isEmpty();
    assertThat(scan(-0.5, 0.5, 0.5, -0.5, -0.5, -0.5).winner(profile("task-lda"))).isEmpty();
  }

  @Test
  void choosesNoneWhenADirectionHadNoSignal() {
    assertThat(scan(-0.5, 0.5, Double.NaN, -0.5, -0.5, -0.5).winner(profile("task-lda"))).isEmpty();
  }

  @Test
  void keepsOnlyTheFullestBinByThePublishedRule() {
    double[] outliers = {1, 1, 1, 50, 1, 1, 1, 50, 1};
    double[] steady = {2, 2, 2, 2, 2, 2, 2, 2, 2};

    assertThat(ModalBins.shares(List.of(outliers, steady)))
        .containsExactly(new double[] {0, 1}, within(1e-9));
    assertThat(scan(9, 0.1, 0.11, 0.1, 0.1, 0.1).winner(profile("pdf"))).hasValue(45);
  }

  private static Scan scan(double... levels) {
    List<Epoch> epochs =
        IntStream.range(0, 60)
            .filter(second -> !Double.isNaN(levels[second / 10]))
            .mapToObj(
                second ->
                    new Epoch(
                        "mental-task", 5 + second, 6 + second, Map.of("task", levels[second / 10])))
            .toList();
    return Scan.from(5, 10)
        .with(
            new Frame(
                0,
                0,
                65,
                Instant.EPOCH,
                List.of(),
                null,
                Map.of(),
                List.of(),
                List.of(),
                epochs,
                false));
  }

  private static Profile profile(String method) {
    var electrodes = List.of("F8");
    return new Profile(
        electrodes,
        electrodes,
        null,
        List.of(new Profile.Detector("mental-task", method, electrodes, null, null)),
        null);
  }
}
