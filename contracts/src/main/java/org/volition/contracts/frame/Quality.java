package org.volition.contracts.frame;

/** The state of a channel's signal. Only a usable one yields gestures. */
public enum Quality {
  GOOD("The signal is good."),
  /** A warning only: the hum is filtered out, but it shows a contact that may soon fail. */
  MAINS(
      "There is much mains hum: wet or press on the electrode and the reference, and move away from"
          + " cables."),
  OFF_SKIN(
      "The electrode seems to be off the skin: put it and the reference back, with no hair"
          + " beneath."),
  FLAT("The signal is flat: check that the lead is plugged in."),
  RAILED("The signal is at the amplifier's limit: check the electrode and the reference."),
  GAP("Samples were lost: check the headset's battery and its link.");

  private final String advice;

  Quality(String advice) {
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }

  public boolean isUsable() {
    return this == GOOD || this == MAINS;
  }
}
