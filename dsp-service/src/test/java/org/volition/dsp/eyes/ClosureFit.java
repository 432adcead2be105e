package org.volition.dsp.eyes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volition.contracts.codec.Json;

/**
 * Fits the shipped {@link Network}, and prints how the method does on people who were left out of
 * the fit. It is not one of the tests: {@code scripts/fit-closure} runs it.
 */
class ClosureFit {
  private static final int FOLDS = 5;
  private static final Path WEIGHTS =
      Path.of("src/main/resources/org/volition/dsp/eyes/network.json");

  private final Path recordings = Path.of(System.getProperty("recordings"));

  @Test
  void fit() throws IOException {
    Map<String, List<Case>> sets = new LinkedHashMap<>();
    for (String set : List.of("crowd", "switch", "idle", "lids")) {
      sets.put(set, Case.read(recordings, set));
    }
    List<Case> all = sets.values().stream().flatMap(List::stream).toList();
    List<Examples> examples = all.stream().flatMap(Examples::variantsOf).toList();
    List<String> people = all.stream().map(Case::person).distinct().toList();
    ToIntFunction<Case> fold = each -> people.indexOf(each.person()) % FOLDS;
    List<Network> without =
        IntStream.range(0, FOLDS)
            .parallel()
            .mapToObj(
                left ->
                    Training.fit(
                        examples.stream()
                            .filter(each -> fold.applyAsInt(each.source()) != left)
                            .toList()))
            .toList();

    sets.put(
        "crowd, calibrated on open eyes alone",
        sets.get("crowd").stream().map(Case::untested).toList());
    sets.put(
        "crowd, with O1 railed in the test", sets.get("crowd").stream().map(Case::railed).toList());
    sets.put("lids, from Fp1 alone", sets.get("lids").stream().map(each -> each.on(0)).toList());
    sets.forEach(
        (name, cases) ->
            print(
                name,
                cases.stream()
                    .map(each -> Outcome.of(each, without.get(fold.applyAsInt(each))))
                    .toList()));

    Network network = Training.fit(examples);
    assertThat(network.logOdds(new double[AlphaInputs.COUNT]))
        .as("the log odds at rest")
        .isNegative();
    Files.writeString(
        WEIGHTS, Json.MAPPER.writeValueAsString(network).replace("],", "],\n") + "\n");
  }

  private static void print(String name, List<Outcome> outcomes) {
    List<Outcome> good = outcomes.stream().filter(Outcome::good).toList();
    System.out.printf(
        "%s: %s; usable in %d of %d cases%n",
        name,
        outcomes.stream().reduce(Outcome.NONE, Outcome::plus),
        outcomes.stream().filter(Outcome::isUsable).count(),
        outcomes.size());
    if (!good.isEmpty()) {
      System.out.printf(
          "  the %d rated good: %s%n",
          good.size(), good.stream().reduce(Outcome.NONE, Outcome::plus));
    }
  }
}
