package org.volition.contracts.session;

/**
 * The settings of a signal check, which shows each channel's signal and quality, and does nothing
 * else.
 */
public record MonitorSettings() implements ApplicationSettings {
  @Override
  public boolean needsProfile() {
    return false;
  }
}
