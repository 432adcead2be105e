package org.volition.contracts.lab;

/** What a user may do. */
public enum Role {
  /** Everything, in every lab. */
  ADMINISTRATOR,
  /** Runs one lab's participants and sessions, with the equipment that it was given. */
  OPERATOR,
  /** Reaches their own data, and no other. */
  PARTICIPANT,
  /** Watches one lab, and changes nothing. */
  VIEWER
}
