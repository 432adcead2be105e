package org.volition.launcher.deployment;

import java.time.Instant;
import java.util.function.Supplier;

/**
 * Something that goes wrong, and its repair.
 *
 * @param strike returns when it took effect
 */
record Fault(String name, Effect effect, Supplier<Instant> strike, Runnable mend) {
  /** What is expected of the sessions. */
  enum Effect {
    /** They wait for the repair, and the chair is locked. */
    OUTAGE,
    /** They carry on at another instance, and the chair is locked. */
    TAKEOVER,
    /** They carry on after a pause. */
    DROPOUT
  }

  static Fault kill(Instance instance, Effect effect) {
    return new Fault(
        "Kill " + instance.service,
        effect,
        () -> signal(instance, "KILL"),
        () -> restart(instance));
  }

  static Fault terminate(Instance instance, Effect effect) {
    return new Fault(
        "Shut down " + instance.service,
        effect,
        () -> signal(instance, "TERM"),
        () -> restart(instance));
  }

  static Fault freeze(Instance instance, Effect effect) {
    return new Fault(
        "Freeze " + instance.service,
        effect,
        () -> signal(instance, "STOP"),
        () -> signal(instance, "CONT"));
  }

  Fault named(String other) {
    return new Fault(other, effect, strike, mend);
  }

  private static Instant signal(Instance instance, String name) {
    Instant now = Instant.now();
    instance.program().signal(name);
    return now;
  }

  private static void restart(Instance instance) {
    instance.program().awaitExit();
    instance.restart();
  }
}
