/** The Kafka topics, each with the format of its records. */
@NullMarked
package org.volition.contracts.topic;

import org.jspecify.annotations.NullMarked;
