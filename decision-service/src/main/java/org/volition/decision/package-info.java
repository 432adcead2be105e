/**
 * decision-service: runs each session's application on its frames. This package connects the state
 * machines below it to Kafka and to the clock.
 */
@NullMarked
package org.volition.decision;

import org.jspecify.annotations.NullMarked;
