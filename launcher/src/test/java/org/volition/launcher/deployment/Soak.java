package org.volition.launcher.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.volition.recordings.Tool;

/** Sessions come and go for half an hour. {@code scripts/faults soak} runs this. */
class Soak extends Composed {
  private static final int MINUTES = Integer.getInteger("volition.minutes", 30);
  private static final int SESSIONS = 40;
  private static final int CHANGES_A_MINUTE = 30;
  private static final Path TABLE = Path.of("target/faults.md");

  /** A service's heap after a full collection, in megabytes, its threads, files and lag. */
  private record Vitals(double heap, double threads, double files, double lag) {}

  @Test
  void keepsMemoryThreadsAndLagFlat() throws Exception {
    deploy(1);
    var crowd = new Crowd(deployment);
    crowd.fillTo(SESSIONS);
    Map<String, List<Vitals>> history = new LinkedHashMap<>();
    Instant start = Instant.now();
    for (int change = 1; change <= MINUTES * CHANGES_A_MINUTE; change++) {
      Waiting.until(start.plusMillis(change * 60_000L / CHANGES_A_MINUTE));
      crowd.dismissOne();
      deployment.client().follow(crowd.add(change % 4 == 0));
      if (change % CHANGES_A_MINUTE == 0) {
        for (String service : Deployment.SERVICES) {
          history
              .computeIfAbsent(service, none -> new ArrayList<>())
              .add(measure(deployment.one(service)));
        }
      }
    }

    Files.write(
        TABLE,
        history.entrySet().stream().map(entry -> row(entry.getKey(), entry.getValue())).toList());
    history.forEach(
        (service, all) -> {
          assertThat(late(all, Vitals::heap))
              .as(service + " heap")
              .isLessThan(early(all, Vitals::heap) * 1.1 + 2);
          assertThat(late(all, Vitals::threads))
              .as(service + " threads")
              .isLessThan(early(all, Vitals::threads) + 5);
          assertThat(late(all, Vitals::files))
              .as(service + " files")
              .isLessThan(early(all, Vitals::files) + 5);
          assertThat(late(all, Vitals::lag)).as(service + " lag").isLessThan(SESSIONS * 5);
        });
  }

  private Vitals measure(Instance instance) throws IOException {
    double lag = sum(instance.metrics(), "volition_consumer_lag_records");
    new Tool(
            deployment.folder,
            Path.of(System.getProperty("java.home"), "bin", "jcmd"),
            instance.program().pid(),
            "GC.run")
        .finish();
    String metrics = instance.metrics();
    return new Vitals(
        sum(metrics, "jvm_gc_live_data_size_bytes") / 1e6,
        sum(metrics, "jvm_threads_live_threads"),
        sum(metrics, "process_files_open_files"),
        lag);
  }

  private static double sum(String metrics, String name) {
    return metrics
        .lines()
        .filter(line -> line.startsWith(name))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private static String row(String service, List<Vitals> all) {
    return Stream.<ToDoubleFunction<Vitals>>of(
            Vitals::heap, Vitals::threads, Vitals::files, Vitals::lag)
        .map(
            figure ->
                String.format(Locale.ROOT, "%.0f, %.0f", early(all, figure), late(all, figure)))
        .collect(Collectors.joining(" | ", "| " + service + " | ", " |"));
  }

  /** The mean over the second sixth of the run, as the first is for warming up. */
  private static double early(List<Vitals> all, ToDoubleFunction<Vitals> figure) {
    return all.subList(MINUTES / 6, MINUTES / 3).stream()
        .mapToDouble(figure)
        .average()
        .orElseThrow();
  }

  private static double late(List<Vitals> all, ToDoubleFunction<Vitals> figure) {
    return all.stream().skip(MINUTES * 5L / 6).mapToDouble(figure).average().orElseThrow();
  }
}
