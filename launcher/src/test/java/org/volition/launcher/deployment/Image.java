package org.volition.launcher.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.volition.contracts.codec.Json;
import org.volition.launcher.Program;
import org.volition.recordings.Tool;

/** What the Dockerfile makes of a service, laid out in a folder by the Dockerfile's own steps. */
final class Image {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Map<String, Path> BUILT = new HashMap<>();

  private Image() {}

  static Map<String, String> environment() throws IOException {
    return lines("ENV ")
        .map(line -> line.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** The entry point, with the memory that its container would have. */
  static List<String> command(String service, String memory) throws IOException {
    String jar = folder(service).resolve("service.jar").toString();
    Stream<String> words =
        Stream.of(
            Json.MAPPER.readValue(lines("ENTRYPOINT ").findFirst().orElseThrow(), String[].class));
    return Program.java(
        Stream.concat(
            Stream.of("-XX:MaxRAM=" + memory),
            words.skip(1).map(word -> word.replace("service.jar", jar))));
  }

  private static synchronized Path folder(String service) throws IOException {
    if (!BUILT.containsKey(service)) {
      Path work = ROOT.resolve("launcher/target/images/" + service);
      FileSystemUtils.deleteRecursively(work);
      Path layers = Files.createDirectories(work.resolve("layers"));
      Stream<String> extract =
          Stream.of(lines("RUN java ").findFirst().orElseThrow().split(" "))
              .map(
                  word ->
                      word.equals(".")
                          ? layers.toString()
                          : word.replace("${SERVICE}", service)
                              .replaceFirst("^/source", Matcher.quoteReplacement(ROOT.toString())));
      new Tool(work, Program.java(extract).toArray()).finish();
      for (String copy : lines("COPY --from=layers /layers/").toList()) {
        FileSystemUtils.copyRecursively(layers.resolve(copy.split(" ")[0]), work.resolve("app"));
      }
      BUILT.put(service, work.resolve("app"));
    }
    return BUILT.get(service);
  }

  private static Stream<String> lines(String start) throws IOException {
    return Files.readAllLines(ROOT.resolve("Dockerfile")).stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }
}
