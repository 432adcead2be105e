package org.volition.contracts.device;

/** What a command asks for. It states what is wanted, so there is no toggle. */
public enum Action {
  ON,
  OFF,
  /** Change nothing. Sent every second, to renew a lease and to show the pipeline's progress. */
  KEEP,
  /** The source has ended, and nothing follows. */
  END
}
