/**
 * The Reactor bridge to the Kafka client, and the plumbing that every service shares. A service's
 * own code sees typed records and never Kafka's classes.
 */
@NullMarked
package org.volition.streaming;

import org.jspecify.annotations.NullMarked;
