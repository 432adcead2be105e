package org.volition.contracts.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gesture that can be given a role.
 *
 * @param name its name in frames and settings
 * @param instruction the words by which a screen asks for it, such as "Blink twice"
 * @param release the gesture that ends it; present only for one that is held
 * @param alsoCountsAs the gesture that each of its parts is reported as
 * @param traits what limits the roles that it is proposed for
 */
public record GestureEntry(
    String name,
    String instruction,
    @Nullable String release,
    @Nullable String alsoCountsAs,
    @Nullable List<Trait> traits) {
  /** Something about a gesture that no calibration shows. */
  public enum Trait {
    /** People make it without meaning to, so it is proposed for no role. */
    NATURAL,
    /** The person cannot see while they hold it, so it is not proposed for driving. */
    BLINDING
  }

  /** A gesture without traits. */
  public GestureEntry(
      String name, String instruction, @Nullable String release, @Nullable String alsoCountsAs) {
    this(name, instruction, release, alsoCountsAs, null);
  }

  public static GestureEntry brief(String name, String instruction) {
    return new GestureEntry(name, instruction, null, null);
  }

  public static GestureEntry held(String name, String instruction, String release) {
    return new GestureEntry(name, instruction, release, null);
  }

  /** This gesture with these traits. */
  public GestureEntry with(Trait... all) {
    return new GestureEntry(name, instruction, release, alsoCountsAs, List.of(all));
  }

  public boolean has(Trait trait) {
    return traits != null && traits.contains(trait);
  }
}
