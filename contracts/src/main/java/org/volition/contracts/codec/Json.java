package org.volition.contracts.codec;

import static java.util.Objects.requireNonNullElse;
import static org.volition.contracts.BadInputException.require;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.volition.contracts.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** The one JSON dialect of topics, files and the API, with errors that name the faulty field. */
public final class Json {
  /** Ignores unknown fields, so that a later release can add some. */
  public static final JsonMapper MAPPER =
      JsonMapper.builder()
          .annotationIntrospector(new RequiredUnlessNullable())
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .changeDefaultPropertyInclusion(i -> i.withValueInclusion(JsonInclude.Include.NON_NULL))
          .build();

  /** For what people type, where an unknown field is a typing mistake. */
  public static final JsonMapper STRICT =
      MAPPER.rebuild().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

  private Json() {}

  /** Parses UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static JsonNode parse(byte[] bytes) {
    try {
      return MAPPER.readTree(bytes);
    } catch (JacksonException e) {
      throw new BadInputException(explain(e), e);
    }
  }

  public static <T> T convert(JsonNode tree, Class<T> type) {
    require(tree.isObject(), "a JSON object is needed");
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JacksonException e) {
      throw new BadInputException(explain(e), e);
    }
  }

  /** What is wrong with the JSON, without the names of Java classes or any of its values. */
  public static String explain(JacksonException e) {
    if (e.getCause() instanceof BadInputException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    if (e.getPath().isEmpty() || e instanceof StreamReadException) {
      TokenStreamLocation at = e.getLocation();
      boolean located = at != null && at.getLineNr() > 0;
      return "it is not a valid JSON object" + (located ? " (line " + at.getLineNr() + ")" : "");
    }
    String field =
        e.getPath().stream()
            .map(
                step -> requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
            .collect(Collectors.joining(".", "'", "'"));
    if (e instanceof UnrecognizedPropertyException) {
      return field + " is not a known field";
    }
    if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && mismatch.getTargetType().isEnum()) {
      return Arrays.stream(mismatch.getTargetType().getEnumConstants())
          .map(choice -> MAPPER.convertValue(choice, String.class))
          .collect(Collectors.joining(", ", field + " is one of ", ""));
    }
    boolean absent =
        e instanceof InvalidNullException || e.getOriginalMessage().startsWith("Missing required");
    return field + (absent ? " is missing" : " has a value of the wrong kind");
  }
}
