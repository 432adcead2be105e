package org.volition.contracts.frame;

/** The state of a channel's signal. Only a good one yields gestures. */
public enum Quality {
  GOOD("The signal is good."),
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
}
